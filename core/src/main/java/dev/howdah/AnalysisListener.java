package dev.howdah;

import java.nio.file.Path;

/** Follows the progress of an analysis. The calls for files come from several threads at once. */
public interface AnalysisListener {
  /** Gives the number of files to analyse, without those whose earlier results still hold. */
  default void analysisStarted(int fileCount) {}

  default void fileStarted(Path file) {}

  default void fileFinished(Path file) {}
}
