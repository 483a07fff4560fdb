package dev.howdah;

import dev.howdah.internal.ignore.IgnoreNarrowing;
import java.nio.file.Path;
import java.util.List;

/**
 * Rewrites {@code @phpstan-ignore-line} and {@code @phpstan-ignore-next-line} to the identifiers
 * that they hide. Only Howdah implements it.
 */
public interface BlanketIgnores {
  /**
   * Changes the comments that hid something in a result, and nothing else in their files. Each file
   * is replaced atomically, and only if it is still as it was analysed.
   */
  static BlanketIgnores narrow(AnalysisResult result) {
    return IgnoreNarrowing.apply(result);
  }

  /** How many comments were rewritten. */
  int rewritten();

  List<Path> changedFiles();

  /** The comments and files that had to stay as they are, each with its place and the cause. */
  List<String> skipped();
}
