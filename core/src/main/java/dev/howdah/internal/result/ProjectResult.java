package dev.howdah.internal.result;

import dev.howdah.AnalysisResult;
import dev.howdah.Diagnostic;
import dev.howdah.IgnoredDiagnostic;
import dev.howdah.internal.diagnostic.PlacedDiagnostic;
import dev.howdah.internal.ignore.ConfiguredIgnores;
import dev.howdah.internal.ignore.IdentifierPattern;
import dev.howdah.rule.CollectedData;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The outcome of an analysis.
 *
 * @param failures the general errors that make it incomplete
 * @param unmatched the general errors about items of {@code ignoreErrors} that hide nothing
 */
record ProjectResult(
    List<Diagnostic> diagnostics,
    List<IgnoredDiagnostic> ignored,
    List<String> failures,
    List<String> unmatched,
    List<String> notices,
    List<Path> analysedFiles,
    CollectedData collectedData)
    implements AnalysisResult {

  @Override
  public List<String> generalErrors() {
    return Stream.concat(failures.stream(), unmatched.stream()).toList();
  }

  @Override
  public AnalysisResult only(Collection<String> identifiers) {
    List<IdentifierPattern> patterns = identifiers.stream().map(IdentifierPattern::new).toList();
    Predicate<String> wanted =
        identifier -> patterns.stream().anyMatch(pattern -> pattern.matches(identifier));
    return new ProjectResult(
        diagnostics.stream()
            .filter(
                found ->
                    wanted.test(found.identifier())
                        || (found instanceof PlacedDiagnostic placed && placed.isFailure()))
            .toList(),
        ignored.stream().filter(hidden -> wanted.test(hidden.diagnostic().identifier())).toList(),
        failures,
        wanted.test(ConfiguredIgnores.UNMATCHED) ? unmatched : List.of(),
        notices,
        analysedFiles,
        collectedData);
  }
}
