package dev.howdah;

import java.nio.file.Path;
import java.util.List;

/** Follows a workspace's analysis, receives its findings file by file, and can call it off. */
public interface WorkspaceListener extends AnalysisListener {
  /**
   * Gives what the analysis of one file found, in it and in the traits that it uses. Findings that
   * need all files are left to the result, which has the last word.
   */
  default void fileAnalysed(Path file, List<Diagnostic> diagnostics) {}

  /** Asked every few milliseconds, on the thread that called the workspace. */
  default boolean isCancelled() {
    return false;
  }
}
