package dev.howdah.internal.flow.narrowing;

import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code ===} and {@code ==} with a value of some type demand. */
final class EqualityNarrowing {
  private EqualityNarrowing() {}

  static @Nullable Constraint identical(Type other, boolean same) {
    if (same) {
      return other.isError() ? null : new Constraint(other, true);
    }
    List<Type> values = other.getFiniteTypes();
    return values.size() == 1 ? new Constraint(values.get(0), false) : null;
  }

  static @Nullable Constraint equal(Type subject, Type other, boolean same) {
    if (other.isNever()) {
      return null;
    }
    if (other.isTrue().yes() || other.isFalse().yes()) {
      return new Constraint(other.isTrue().yes() == same ? Types.FALSY : Types.TRUTHY, false);
    }
    Type equals = emptyEquals(other, same);
    if (equals != null) {
      return new Constraint(equals, same);
    }
    if (other.equals(Types.EMPTY_ARRAY) && subject.isArray().yes()) {
      return new Constraint(other, same);
    }
    return comparesStrictly(subject, other) ? identical(other, same) : null;
  }

  /**
   * The values that may equal null, 0 or '' when {@code possibly}, and else those that surely do.
   * PHP 7 and 8 disagree on strings and zero, and the answer holds for both.
   */
  private static @Nullable Type emptyEquals(Type other, boolean possibly) {
    Type zero = Types.constantInt(0);
    Type blank = Types.constantString("");

    if (other.isNull().yes()) {
      return Types.union(
          Types.NULL, Types.FALSE, zero, Types.constantFloat(0), blank, Types.EMPTY_ARRAY);
    }
    if (other.equals(zero)) {
      Type strings = possibly ? Types.STRING : Types.constantString("0");
      return Types.union(Types.NULL, Types.FALSE, zero, Types.constantFloat(0), strings);
    }
    if (other.equals(blank)) {
      Type blanks = Types.union(Types.NULL, Types.FALSE, blank);
      return possibly ? Types.union(blanks, zero, Types.constantFloat(0)) : blanks;
    }
    return null;
  }

  private static boolean comparesStrictly(Type a, Type b) {
    return (a.isString().yes() && b.isString().yes())
        || (a.isInteger().yes() && b.isInteger().yes())
        || (a.isFloat().yes() && b.isFloat().yes())
        || (a.isEnum().yes() && b.isEnum().yes());
  }
}
