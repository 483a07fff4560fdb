package dev.howdah.internal.snapshot;

import dev.howdah.reflection.internal.SymbolKey;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What the meaning of each symbol was derived from. It outlives the reflection that found it out,
 * and is not changed once it is made.
 *
 * @param uses for each symbol, those that its reflection looked up
 * @param searches for each question to a locator, a hash of the declarations that it led to
 */
public record SymbolGraph(Map<SymbolKey, Set<SymbolKey>> uses, Map<Search, Long> searches) {
  static final SymbolGraph EMPTY = new SymbolGraph(Map.of(), Map.of());

  SymbolGraph plus(Map<SymbolKey, Set<SymbolKey>> moreUses, Map<Search, Long> moreSearches) {
    Map<SymbolKey, Set<SymbolKey>> allUses = new HashMap<>(uses);
    moreUses.forEach((user, used) -> allUses.merge(user, used, SymbolGraph::union));
    if (searches.keySet().containsAll(moreSearches.keySet())) {
      return new SymbolGraph(allUses, searches);
    }
    Map<Search, Long> allSearches = new HashMap<>(moreSearches);
    allSearches.putAll(searches);
    return new SymbolGraph(allUses, allSearches);
  }

  private static Set<SymbolKey> union(Set<SymbolKey> known, Set<SymbolKey> more) {
    if (known.containsAll(more)) {
      return known;
    }
    Set<SymbolKey> all = new HashSet<>(known);
    all.addAll(more);
    return all;
  }

  /** The changed symbols, and all whose meaning was derived from one of them, directly or not. */
  Set<SymbolKey> affectedBy(Set<SymbolKey> changed) {
    if (changed.isEmpty()) {
      return changed;
    }
    Map<SymbolKey, Set<SymbolKey>> users = new HashMap<>();
    uses.forEach(
        (user, used) ->
            used.forEach(key -> users.computeIfAbsent(key, unused -> new HashSet<>()).add(user)));
    return reach(changed, users);
  }

  SymbolGraph without(Set<SymbolKey> symbols) {
    return symbols.isEmpty() ? this : filter(key -> !symbols.contains(key));
  }

  /** Only what bears on these outcomes, and so none of the half-typed names of earlier versions. */
  SymbolGraph prunedTo(Collection<FileOutcome> outcomes) {
    Set<SymbolKey> roots = new HashSet<>();
    outcomes.forEach(outcome -> roots.addAll(outcome.inputs().symbols()));
    return filter(reach(roots, uses)::contains);
  }

  private SymbolGraph filter(Predicate<SymbolKey> keep) {
    Map<SymbolKey, Set<SymbolKey>> keptUses = new HashMap<>(uses);
    keptUses.keySet().removeIf(keep.negate());
    Map<Search, Long> keptSearches = new HashMap<>(searches);
    keptSearches.keySet().removeIf(search -> !keep.test(search.key()));
    return new SymbolGraph(keptUses, keptSearches);
  }

  private static Set<SymbolKey> reach(Set<SymbolKey> roots, Map<SymbolKey, Set<SymbolKey>> edges) {
    Set<SymbolKey> reached = new HashSet<>(roots);
    Deque<SymbolKey> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      for (SymbolKey next : edges.getOrDefault(pending.pop(), Set.of())) {
        if (reached.add(next)) {
          pending.add(next);
        }
      }
    }
    return reached;
  }
}
