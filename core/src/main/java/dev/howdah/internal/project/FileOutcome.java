package dev.howdah.internal.project;

import dev.howdah.IgnoredDiagnostic;
import dev.howdah.internal.analysis.CollectedValue;
import dev.howdah.reflection.internal.SymbolKey;
import java.util.List;
import java.util.Set;

/**
 * All that the analysis of one file yields, with ignore comments applied but not {@code
 * ignoreErrors}. It holds while the file, the traits that it uses and its look-ups stay the same.
 *
 * @param found every diagnostic of the rules, before ignore comments were applied
 */
record FileOutcome(
    List<PlacedDiagnostic> found,
    List<PlacedDiagnostic> reported,
    List<IgnoredDiagnostic> ignored,
    List<CollectedValue<?>> collected,
    Set<SymbolKey> lookups) {
  static FileOutcome failed(List<PlacedDiagnostic> problems) {
    return new FileOutcome(problems, problems, List.of(), List.of(), Set.of());
  }
}
