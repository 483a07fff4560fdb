package dev.howdah.internal.flow.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The {@link Implication}s that hold at one point, by target. Immutable. */
final class Implications {
  static final Implications NONE = new Implications(SlotMap.empty());

  /** Past this many for one target, the oldest is forgotten. */
  private static final int MAX_PER_TARGET = 24;

  private final SlotMap<List<Implication>> byTarget;

  private Implications(SlotMap<List<Implication>> byTarget) {
    this.byTarget = byTarget;
  }

  List<Implication> of(Key target) {
    List<Implication> found = byTarget.get(target.slot);
    return found == null ? List.of() : found;
  }

  Implications add(Implication implication) {
    Key target = implication.target();
    List<Implication> known = of(target);
    if (contains(known, implication)) {
      return this;
    }
    for (Implication.Guard guard : implication.guards()) {
      guard.key().addGuarded(target);
    }
    List<Implication> all = new ArrayList<>(known.size() + 1);
    all.addAll(known.size() < MAX_PER_TARGET ? known : known.subList(1, known.size()));
    all.add(implication);
    return with(byTarget.put(target.slot, all));
  }

  /** Drops those in which the key is the target or a guard. */
  Implications forget(Key key) {
    if (byTarget.isEmpty()) {
      return this;
    }
    SlotMap<List<Implication>> left = byTarget.put(key.slot, null);
    for (Key target : key.guarded) {
      List<Implication> known = left.get(target.slot);
      if (known != null) {
        left = left.put(target.slot, filter(known, each -> !each.isGuardedBy(key)));
      }
    }
    return with(left);
  }

  /** Those that hold on both paths. */
  Implications intersect(Implications other) {
    return with(
        byTarget.merge(
            other.byTarget,
            (slot, ours, theirs) ->
                ours == null || theirs == null
                    ? null
                    : filter(ours, each -> contains(theirs, each))));
  }

  private Implications with(SlotMap<List<Implication>> map) {
    return map == byTarget ? this : new Implications(map);
  }

  private static boolean contains(List<Implication> list, Implication wanted) {
    for (Implication each : list) {
      if (each.isSameAs(wanted)) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable List<Implication> filter(
      List<Implication> list, Predicate<Implication> keep) {
    List<Implication> kept = null;
    for (int i = 0; i < list.size(); i++) {
      boolean keeps = keep.test(list.get(i));
      if (!keeps && kept == null) {
        kept = new ArrayList<>(list.subList(0, i));
      } else if (keeps && kept != null) {
        kept.add(list.get(i));
      }
    }
    return kept == null ? list : kept.isEmpty() ? null : kept;
  }
}
