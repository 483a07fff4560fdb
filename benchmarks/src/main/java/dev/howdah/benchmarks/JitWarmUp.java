package dev.howdah.benchmarks;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;

/**
 * Repeats work until the optimising compiler has little left to do. That takes minutes on two
 * cores, and until then the compiler holds one of them.
 */
final class JitWarmUp {
  private static final long WINDOW_MILLIS = 5_000;
  private static final long LIMIT_MILLIS = 240_000;
  private static final double IDLE_SHARE = 0.12;

  private JitWarmUp() {}

  static void settle(Runnable work) {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    long start = System.currentTimeMillis();
    boolean busy = true;
    while (busy && System.currentTimeMillis() - start < LIMIT_MILLIS) {
      long windowStart = System.currentTimeMillis();
      long compiled = compiler.getTotalCompilationTime();
      do {
        work.run();
      } while (System.currentTimeMillis() - windowStart < WINDOW_MILLIS);
      busy =
          compiler.getTotalCompilationTime() - compiled
              > IDLE_SHARE * (double) (System.currentTimeMillis() - windowStart);
    }
  }
}
