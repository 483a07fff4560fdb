package dev.howdah.internal.snapshot;

import dev.howdah.IgnoredDiagnostic;
import dev.howdah.internal.analysis.CollectedValue;
import dev.howdah.internal.diagnostic.PlacedDiagnostic;
import java.util.List;

/**
 * All that the analysis of one file yields, with ignore comments applied but not {@code
 * ignoreErrors}.
 *
 * @param found every diagnostic of the rules, before ignore comments were applied
 */
public record FileOutcome(
    List<PlacedDiagnostic> found,
    List<PlacedDiagnostic> reported,
    List<IgnoredDiagnostic> ignored,
    List<CollectedValue<?>> collected,
    FileInputs inputs) {
  static FileOutcome failed(List<PlacedDiagnostic> problems, FileInputs inputs) {
    return new FileOutcome(problems, problems, List.of(), List.of(), inputs);
  }
}
