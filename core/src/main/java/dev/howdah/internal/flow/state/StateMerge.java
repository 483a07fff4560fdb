package dev.howdah.internal.flow.state;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Joins two paths, and remembers which of their differences go together. */
final class StateMerge implements SlotMap.Merger<Binding> {
  /** A path that differs in more ways than this is unlikely to be singled out again. */
  private static final int MAX_GUARDS = 4;

  private record Difference(
      Key key, @Nullable Binding ours, @Nullable Binding theirs, @Nullable Binding merged) {
    @Nullable Binding on(Side side) {
      return side == Side.OURS ? ours : theirs;
    }

    @Nullable Binding across(Side side) {
      return side == Side.OURS ? theirs : ours;
    }
  }

  private enum Side {
    OURS,
    THEIRS
  }

  private final KeyTable keys;
  private final List<Difference> differences = new ArrayList<>();

  private StateMerge(KeyTable keys) {
    this.keys = keys;
  }

  static State merge(State ours, State theirs) {
    StateMerge merge = new StateMerge(ours.keys());
    SlotMap<Binding> bindings = ours.bindings.merge(theirs.bindings, merge);
    Implications implications = ours.implications.intersect(theirs.implications);
    if (merge.differences.size() > 1) {
      implications = merge.remember(merge.remember(implications, Side.OURS), Side.THEIRS);
    }
    return new State(ours.frame(), bindings, implications, ours.wasOpened() && theirs.wasOpened());
  }

  @Override
  public @Nullable Binding merge(int slot, @Nullable Binding ours, @Nullable Binding theirs) {
    Key key = keys.at(slot);
    Binding merged = either(key, ours, theirs, keys.memo());
    differences.add(new Difference(key, ours, theirs, merged));
    return merged;
  }

  /** What is known of a key that has one binding or the other. */
  static @Nullable Binding either(
      Key key, @Nullable Binding ours, @Nullable Binding theirs, TypeMemo memo) {
    if (ours != null && theirs != null) {
      return ours.union(theirs, memo);
    }
    Binding only = ours != null ? ours : theirs;
    return only != null && key.survivesOneSidedMerge() ? only.withCertainty(false) : null;
  }

  /** Adds what follows from finding out, later, that one of the two paths was taken. */
  private Implications remember(Implications known, Side side) {
    List<Implication.Guard> guards = guards(side);
    if (guards.isEmpty() || guards.size() > MAX_GUARDS) {
      return known;
    }
    Implications result = known;
    for (Difference difference : differences) {
      Binding own = difference.on(side);
      Binding merged = difference.merged;
      boolean tellsMore = own == null ? merged != null : merged == null || !merged.matches(own);
      List<Implication.Guard> others = tellsMore ? without(guards, difference.key) : List.of();
      if (!others.isEmpty()) {
        result = result.add(new Implication(others, difference.key, own));
      }
    }
    return result;
  }

  /** The keys whose type on this side sets it apart from the other. */
  private List<Implication.Guard> guards(Side side) {
    List<Implication.Guard> guards = new ArrayList<>(2);
    for (Difference difference : differences) {
      Binding own = difference.on(side);
      Binding other = difference.across(side);
      Binding merged = difference.merged;
      if (own != null
          && other != null
          && merged != null
          && own.certain()
          && !merged.type().equals(own.type())
          && !merged.type().equals(other.type())) {
        guards.add(new Implication.Guard(difference.key, own.type()));
      }
    }
    return guards;
  }

  private static List<Implication.Guard> without(List<Implication.Guard> guards, Key key) {
    for (int i = 0; i < guards.size(); i++) {
      if (guards.get(i).key() == key) {
        List<Implication.Guard> rest = new ArrayList<>(guards);
        rest.remove(i);
        return rest;
      }
    }
    return guards;
  }
}
