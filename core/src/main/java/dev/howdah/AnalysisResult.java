package dev.howdah;

import dev.howdah.rule.CollectedData;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/**
 * The immutable outcome of an analysis. Its order does not depend on threads or on the order of the
 * input. Only Howdah implements it.
 */
public interface AnalysisResult {
  /** What is reported, by file, trait context and position. */
  List<Diagnostic> diagnostics();

  /** What comments and {@code ignoreErrors} hide, in the same order. */
  List<IgnoredDiagnostic> ignored();

  /**
   * Errors of the run as a whole, such as an unmatched ignore pattern or a failure of the analyser.
   */
  List<String> generalErrors();

  /** Remarks that are no errors, such as the extensions that could not run. */
  List<String> notices();

  /** The absolute paths of the files under analysis, sorted. */
  List<Path> analysedFiles();

  /** What the collectors gathered. */
  CollectedData collectedData();

  /** Whether there is neither a diagnostic nor a general error. */
  default boolean isClean() {
    return diagnostics().isEmpty() && generalErrors().isEmpty();
  }

  /**
   * This result with only the diagnostics of some identifiers, in which {@code *} is a wildcard.
   * Those that tell of a file which could not be analysed always stay.
   */
  AnalysisResult only(Collection<String> identifiers);
}
