package dev.howdah.types.internal.operator;

import static dev.howdah.types.Types.FALSE;
import static dev.howdah.types.Types.FALSY;
import static dev.howdah.types.Types.MIXED;
import static dev.howdah.types.Types.NEVER;
import static dev.howdah.types.Types.NULL;
import static dev.howdah.types.Types.STRING;
import static dev.howdah.types.Types.TRUE;
import static dev.howdah.types.Types.TRUTHY;
import static dev.howdah.types.Types.constantFloat;
import static dev.howdah.types.Types.constantString;
import static dev.howdah.types.Types.intRange;
import static dev.howdah.types.Types.remove;
import static dev.howdah.types.Types.union;
import static java.util.Objects.requireNonNull;

import dev.howdah.types.Type;
import dev.howdah.types.internal.base.Identity;
import dev.howdah.types.internal.scalar.IntType;
import dev.howdah.types.internal.scalar.ScalarType;

/** The values that can stand on the other side of an inequality that holds. */
public final class ComparisonBounds {
  private ComparisonBounds() {}

  public static Type below(Type type, boolean orEqual) {
    return union(Identity.map(type.unionMembers(), member -> belowMember(member, orEqual)));
  }

  public static Type above(Type type, boolean orEqual) {
    return union(Identity.map(type.unionMembers(), member -> aboveMember(member, orEqual)));
  }

  private static Type belowMember(Type type, boolean orEqual) {
    if (type.isNull().or(type.isFalse()).yes()) {
      return orEqual ? equalTo(type) : NEVER;
    }
    if (type.isTrue().yes()) {
      return orEqual ? MIXED : FALSY;
    }
    if (!isBounded(type)) {
      return MIXED;
    }
    boolean falsy = type.toBoolean().isFalse().yes();
    Type excluded = union(integersAbove(type, !orEqual), !orEqual || falsy ? TRUE : NEVER);
    if (falsy && !orEqual) {
      Type least =
          type.isString().no()
              ? union(NULL, constantFloat(0))
              : type.isNonEmptyString().no() ? union(NULL, STRING) : NEVER;
      excluded = union(excluded, FALSE, least);
    }
    return remove(MIXED, excluded);
  }

  private static Type aboveMember(Type type, boolean orEqual) {
    if (type.isNull().or(type.isFalse()).yes()) {
      return orEqual ? MIXED : remove(MIXED, equalTo(type));
    }
    if (type.isTrue().yes()) {
      return orEqual ? TRUTHY : NEVER;
    }
    if (!isBounded(type)) {
      return MIXED;
    }
    boolean truthy = type.toBoolean().isTrue().yes();
    Type excluded = union(integersBelow(type, !orEqual), truthy && !orEqual ? TRUE : NEVER);
    if (truthy || !orEqual) {
      boolean zeroIsBelow =
          type.isConstantScalarValue().yes() && type.isString().no() && floatOf(type) >= 0;
      excluded =
          union(
              excluded,
              FALSE,
              type.isString().no() ? NULL : NEVER,
              zeroIsBelow ? constantFloat(0) : NEVER);
    }
    return remove(MIXED, excluded);
  }

  private static Type equalTo(Type nullOrFalse) {
    return nullOrFalse.isNull().yes() ? remove(FALSY, constantString("0")) : FALSY;
  }

  private static boolean isBounded(Type type) {
    return type instanceof ScalarType scalar
        && (scalar.isUnit() || (type instanceof IntType range && range.isRange()));
  }

  private static double floatOf(Type constant) {
    return requireNonNull(constant.toFloat().floatValue());
  }

  /** The integers that are greater than every value of a type, or not smaller than any. */
  private static Type integersAbove(Type type, boolean orEqual) {
    if (type instanceof IntType) {
      long max = type.intMax();
      return max == Long.MAX_VALUE ? NEVER : intRange(orEqual ? max : max + 1, Long.MAX_VALUE);
    }
    double least = orEqual ? Math.ceil(floatOf(type)) : Math.floor(floatOf(type)) + 1;
    return least < 0x1p63 ? intRange((long) least, Long.MAX_VALUE) : NEVER;
  }

  private static Type integersBelow(Type type, boolean orEqual) {
    if (type instanceof IntType) {
      long min = type.intMin();
      return min == Long.MIN_VALUE ? NEVER : intRange(Long.MIN_VALUE, orEqual ? min : min - 1);
    }
    double greatest = orEqual ? Math.floor(floatOf(type)) : Math.ceil(floatOf(type)) - 1;
    return greatest > -0x1p63 ? intRange(Long.MIN_VALUE, (long) greatest) : NEVER;
  }
}
