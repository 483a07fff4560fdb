package dev.howdah.types.internal.operator;

import static dev.howdah.types.Trinary.MAYBE;
import static dev.howdah.types.Trinary.NO;
import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.constantFloat;
import static dev.howdah.types.Types.constantInt;
import static dev.howdah.types.Types.union;
import static java.util.Objects.requireNonNull;

import dev.howdah.types.PhpStrings;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.internal.array.ShapeType;
import dev.howdah.types.internal.scalar.IntType;
import dev.howdah.types.internal.scalar.ScalarType;
import dev.howdah.types.internal.support.NumericStrings;
import dev.howdah.types.internal.support.PhpNumbers;
import java.util.List;
import java.util.function.BiFunction;

/** Decides PHP's {@code ==} and {@code <} from types. */
public final class Comparisons {
  private static final int PHP_8 = 80000;
  private static final int UNORDERED = 2;

  private Comparisons() {}

  public static Trinary looselyEqual(Type a, Type b, int phpVersion) {
    return forAllPairs(a, b, (x, y) -> equal(x, y, phpVersion));
  }

  public static Trinary smaller(Type a, Type b, boolean orEqual, int phpVersion) {
    return forAllPairs(a, b, (x, y) -> less(x, y, orEqual, phpVersion));
  }

  private static Trinary forAllPairs(Type a, Type b, BiFunction<Type, Type, Trinary> test) {
    if (a.isNever() || b.isNever()) {
      return MAYBE;
    }
    Trinary common = null;
    for (Type x : a.unionMembers()) {
      for (Type y : b.unionMembers()) {
        Trinary answer = test.apply(x, y);
        common = common == null ? answer : common.agree(answer);
        if (common.maybe()) {
          return MAYBE;
        }
      }
    }
    return requireNonNull(common);
  }

  private static Trinary equal(Type a, Type b, int phpVersion) {
    if (isConstant(a) && isConstant(b)) {
      return Trinary.of(compare(a, b, phpVersion) == 0);
    }
    if (a instanceof ShapeType x && b instanceof ShapeType y) {
      return shapesEqual(x, y, phpVersion);
    }
    Trinary forward = equalFromLeft(a, b, phpVersion);
    return forward.maybe() ? equalFromLeft(b, a, phpVersion) : forward;
  }

  private static Trinary equalFromLeft(Type a, Type b, int phpVersion) {
    if (a.isNull().yes() && b.isString().yes()) {
      return b.isNonEmptyString().negate();
    }
    if (a.isNull().yes() || a.isBoolean().yes()) {
      Trinary left = a.toBoolean().isTrue();
      Trinary right = b.toBoolean().isTrue();
      boolean zeroString = a.isNull().yes() && right.no() && !b.isString().no();
      return left.maybe() || right.maybe() || zeroString ? MAYBE : Trinary.of(left == right);
    }
    if (a.isEnum().yes()
        && (b.isEnum().yes() || b.isString().yes() || isNumber(b) || b.isArray().yes())) {
      return a.isSuperTypeOf(b).no() ? NO : a.enumCaseName() != null && a.equals(b) ? YES : MAYBE;
    }
    if (a.isArray().yes()) {
      if (b.isArray().yes()) {
        return a.isIterableAtLeastOnce().no() ? b.isIterableAtLeastOnce().negate() : MAYBE;
      }
      return isNumber(b) || b.isString().yes() ? NO : MAYBE;
    }
    if (a.enumCaseName() != null && b.enumCaseName() != null) {
      return Trinary.of(a.equals(b));
    }
    if (a.isInteger().yes() && b.isInteger().yes()) {
      return a.isSuperTypeOf(b).answer().and(MAYBE);
    }
    return a.stringValue() == null ? MAYBE : stringEqual(a, b, phpVersion);
  }

  private static Trinary stringEqual(Type constant, Type other, int phpVersion) {
    boolean numeric = constant.isNumericString().yes();
    if (other.isString().yes()) {
      return numeric ? MAYBE : other.isSuperTypeOf(constant).answer().and(MAYBE);
    }
    if (!isNumber(other)) {
      return MAYBE;
    }
    if (!numeric && phpVersion >= PHP_8) {
      return NO;
    }
    Type number = numeric ? constant.toNumber() : constant.toInteger();
    return number.isInteger().yes() && other.isInteger().yes()
        ? other.isSuperTypeOf(number).answer().and(MAYBE)
        : MAYBE;
  }

  private static Trinary shapesEqual(ShapeType a, ShapeType b, int phpVersion) {
    if (a.getArraySize().isSuperTypeOf(b.getArraySize()).no()) {
      return NO;
    }
    Trinary all = a.requiredCount() == a.size() && b.requiredCount() == b.size() ? YES : MAYBE;
    for (int i = 0; i < a.size() && !all.no(); i++) {
      if (!a.isOptional(i)) {
        int j = b.indexOf(a.key(i));
        all = all.and(j < 0 ? NO : looselyEqual(a.value(i), b.value(j), phpVersion));
      }
    }
    return all;
  }

  private static Trinary less(Type a, Type b, boolean orEqual, int phpVersion) {
    if (isConstant(a) && isConstant(b)) {
      return Trinary.of(holds(compare(a, b, phpVersion), orEqual));
    }
    if (a.enumCaseName() != null && b.enumCaseName() != null) {
      // Cases have no order.
      return Trinary.of(orEqual && a.getEnumCases().equals(b.getEnumCases()));
    }
    List<Type> left = extremes(a, b);
    List<Type> right = extremes(b, a);
    if (left.isEmpty() || right.isEmpty()) {
      return b.isNull().yes() && a.isObject().yes()
          ? NO
          : a.isNull().yes() && b.isObject().yes() ? YES : MAYBE;
    }
    return forAllPairs(
        union(left), union(right), (x, y) -> Trinary.of(holds(compare(x, y, phpVersion), orEqual)));
  }

  /** The values of a type on which a comparison with another turns; empty when they are unknown. */
  private static List<Type> extremes(Type type, Type other) {
    if (isConstant(type)) {
      return List.of(type);
    }
    if (!(type instanceof IntType range)
        || !range.isRange()
        || (other.isString().yes() && !other.isNumericString().yes())) {
      return List.of();
    }
    Type low =
        range.intMin() == Long.MIN_VALUE
            ? constantFloat(Double.NEGATIVE_INFINITY)
            : constantInt(range.intMin());
    Type high =
        range.intMax() == Long.MAX_VALUE
            ? constantFloat(Double.POSITIVE_INFINITY)
            : constantInt(range.intMax());
    return range.toBoolean().isTrue().yes()
        ? List.of(low, high)
        : List.of(low, high, constantInt(0));
  }

  private static boolean holds(int order, boolean orEqual) {
    return order < 0 || (orEqual && order == 0);
  }

  private static boolean isConstant(Type type) {
    return type instanceof ScalarType scalar && scalar.isUnit();
  }

  private static boolean isNumber(Type type) {
    return type.isInteger().yes() || type.isFloat().yes();
  }

  /** PHP's {@code <=>} of two constants, or {@link #UNORDERED} when one is not a number. */
  private static int compare(Type a, Type b, int phpVersion) {
    boolean anyString = a.isString().yes() || b.isString().yes();
    boolean anyNull = a.isNull().yes() || b.isNull().yes();
    if (a.isBoolean().yes() || b.isBoolean().yes() || (anyNull && !anyString)) {
      return Boolean.compare(a.toBoolean().isTrue().yes(), b.toBoolean().isTrue().yes());
    }
    boolean numeric = !anyNull && !a.toNumber().isError() && !b.toNumber().isError();
    if (numeric || (phpVersion < PHP_8 && (isNumber(a) || isNumber(b)))) {
      return compareNumbers(number(a), number(b));
    }
    return Integer.signum(PhpStrings.compare(text(a), text(b)));
  }

  private static String text(Type constant) {
    Double number = constant.floatValue();
    return number != null
        ? PhpNumbers.toString(number)
        : requireNonNull(constant.toStringType().stringValue());
  }

  private static Number number(Type constant) {
    String text = constant.stringValue();
    if (text != null) {
      return NumericStrings.leadingNumber(text);
    }
    Long integer = constant.intValue();
    if (integer != null) {
      return integer;
    }
    return requireNonNull(constant.floatValue());
  }

  private static int compareNumbers(Number a, Number b) {
    if (a instanceof Long x && b instanceof Long y) {
      return Long.compare(x, y);
    }
    double x = a.doubleValue();
    double y = b.doubleValue();
    return x < y ? -1 : x > y ? 1 : x == y ? 0 : UNORDERED;
  }
}
