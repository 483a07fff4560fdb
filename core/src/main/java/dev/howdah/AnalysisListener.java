package dev.howdah;

import java.nio.file.Path;

/** Follows the progress of an analysis. The calls for files come from several threads at once. */
public interface AnalysisListener {
  default void analysisStarted(int fileCount) {}

  default void fileStarted(Path file) {}

  default void fileFinished(Path file) {}
}
