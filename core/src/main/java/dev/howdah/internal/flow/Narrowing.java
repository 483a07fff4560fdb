package dev.howdah.internal.flow;

import dev.howdah.internal.common.Lists;
import dev.howdah.internal.flow.state.Implication;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.types.Type;
import java.util.List;

/** What a condition reveals in one branch, not yet applied to a state. Immutable. */
public record Narrowing(List<Entry> entries, List<Implication> implications) {
  public static final Narrowing NONE = new Narrowing(List.of(), List.of());

  /** How an entry changes its key. */
  public enum Effect {
    INTERSECT,
    REMOVE,
    REPLACE,
    /** Intersects, and leaves a variable only possibly defined. */
    INTERSECT_IF_DEFINED,
    UNDEFINE
  }

  /**
   * One change to one key.
   *
   * @param subject gives the key's type when the state remembers none
   */
  public record Entry(Key key, Outcome subject, Effect effect, Type type, Type nativeType) {}

  public static Narrowing of(Key key, Outcome subject, Effect effect, Type type) {
    return new Narrowing(List.of(new Entry(key, subject, effect, type, type)), List.of());
  }

  public boolean isEmpty() {
    return entries.isEmpty() && implications.isEmpty();
  }

  public Narrowing and(Narrowing other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    return new Narrowing(
        Lists.concat(entries, other.entries), Lists.concat(implications, other.implications));
  }
}
