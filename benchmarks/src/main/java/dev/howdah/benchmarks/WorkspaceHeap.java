package dev.howdah.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;

/**
 * Prints the heap that a workspace retains when it is open, as it is edited, and once it is closed.
 */
public final class WorkspaceHeap {
  private static final int EDITS = 10_000;

  private WorkspaceHeap() {}

  /** The argument is the project's directory. */
  public static void main(String[] args) throws IOException {
    report("before");
    try (EditedProject project = new EditedProject(args.length == 0 ? "" : args[0])) {
      report("open and analysed");
      for (int edit = 1; edit <= EDITS; edit++) {
        if (edit % 100 == 0) {
          project.changeSignature();
          project.typeInEditedBody();
        } else {
          project.editBody();
        }
        if (edit % 2500 == 0) {
          report("after " + edit + " edits");
        }
      }
    }
    report("closed");
  }

  private static void report(String moment) {
    MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    memory.gc();
    memory.gc();
    System.out.println(moment + ": " + (memory.getHeapMemoryUsage().getUsed() >> 20) + " MiB");
  }
}
