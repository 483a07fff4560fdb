package dev.howdah;

import java.nio.file.Path;
import java.util.List;

/**
 * Follows an analysis, receives its findings file by file, and can call it off. {@link
 * Howdah#analyse} honours it too.
 */
public interface WorkspaceListener extends AnalysisListener {
  /**
   * Gives what the analysis of one file found, in it and in the traits that it uses. Findings that
   * need all files are left to the result, which has the last word.
   */
  default void fileAnalysed(Path file, List<Diagnostic> diagnostics) {}

  /** Asked every few milliseconds, on the thread that started the analysis. */
  default boolean isCancelled() {
    return false;
  }
}
