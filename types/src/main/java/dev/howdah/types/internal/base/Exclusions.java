package dev.howdah.types.internal.base;

import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verdict;
import org.jspecify.annotations.Nullable;

/** Whether the {@code B} of {@code A~B} touches another type. */
public final class Exclusions {
  private Exclusions() {}

  /** Whether the values of a type are all clear of a subtraction. */
  public static Verdict spares(@Nullable Type subtracted, Type other) {
    if (subtracted == null) {
      return Verdict.YES;
    }
    Type theirs = other.getSubtractedType();
    return theirs != null && theirs.isSuperTypeOf(subtracted).yes()
        ? Verdict.YES
        : Verdict.of(clearOf(subtracted, other));
  }

  /**
   * Arrays of unlike items count as disjoint elsewhere, but here it matters that they share the
   * empty array.
   */
  public static Trinary clearOf(Type subtracted, Type other) {
    Trinary clear = subtracted.isSuperTypeOf(other).answer().negate();
    boolean shareEmpty =
        clear.yes()
            && other.isArray().yes()
            && !other.isIterableAtLeastOnce().yes()
            && subtracted.isSuperTypeOf(Types.EMPTY_ARRAY).yes();
    return shareEmpty ? Trinary.MAYBE : clear;
  }
}
