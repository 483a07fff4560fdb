package dev.howdah.internal.project;

import dev.howdah.IgnoredDiagnostic;
import dev.howdah.reflection.internal.SymbolKey;
import java.util.List;
import java.util.Set;

/**
 * All that the analysis of one file yields, with ignore comments applied but not {@code
 * ignoreErrors}. It holds while the file, the traits that it uses and its look-ups stay the same.
 */
record FileOutcome(
    List<PlacedDiagnostic> reported, List<IgnoredDiagnostic> ignored, Set<SymbolKey> lookups) {

  static FileOutcome failed(List<PlacedDiagnostic> problems) {
    return new FileOutcome(problems, List.of(), Set.of());
  }
}
