package dev.howdah.internal.snapshot;

import static java.util.Objects.requireNonNull;

import dev.howdah.reflection.internal.SymbolKey;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What an earlier snapshot, or the result cache, hands to a later snapshot with the same settings.
 *
 * @param given the files whose declarations were known up front
 * @param summaries of those and of the other files that were parsed
 */
public record PriorWork(
    List<Path> given,
    Map<Path, FileSummary> summaries,
    Map<Path, FileOutcome> outcomes,
    SymbolGraph graph) {
  public static final PriorWork NONE =
      new PriorWork(List.of(), Map.of(), Map.of(), SymbolGraph.EMPTY);

  /** Only the outcomes that pass the test, and the part of the graph that they need. */
  public PriorWork keeping(Predicate<FileOutcome> test) {
    Map<Path, FileOutcome> kept = new HashMap<>(outcomes);
    kept.values().removeIf(test.negate());
    return new PriorWork(given, summaries, kept, graph.prunedTo(kept.values()));
  }

  /** The symbols that the given files now declare differently, no longer, or for the first time. */
  Set<SymbolKey> changedSymbols(List<Path> nowGiven, FileStore store) {
    Set<SymbolKey> changed = new HashSet<>();
    Set<Path> gone = new HashSet<>(given);
    for (Path path : nowGiven) {
      Map<SymbolKey, Long> before = gone.remove(path) ? fingerprintsOf(path) : Map.of();
      Map<SymbolKey, Long> now = store.settled(path).summary().fingerprints();
      if (!now.equals(before)) {
        addDifferences(before, now, changed);
        addDifferences(now, before, changed);
      }
    }
    gone.forEach(path -> changed.addAll(fingerprintsOf(path).keySet()));
    return changed;
  }

  private Map<SymbolKey, Long> fingerprintsOf(Path path) {
    return requireNonNull(summaries.get(path)).fingerprints();
  }

  private static void addDifferences(
      Map<SymbolKey, Long> one, Map<SymbolKey, Long> other, Set<SymbolKey> changed) {
    one.forEach(
        (key, fingerprint) -> {
          if (!fingerprint.equals(other.get(key))) {
            changed.add(key);
          }
        });
  }
}
