package dev.howdah.types.internal.operator;

import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The classes that overload the arithmetic operators: {@code GMP} and {@code BcMath\Number}. */
final class NumberObjects {
  private static final String GMP = "GMP";
  private static final String DECIMAL = "BcMath\\Number";
  private static final Type CONVERTIBLE = Types.union(Types.INT, Types.NUMERIC_STRING);

  private NumberObjects() {}

  static boolean includes(Type type) {
    return isInstance(type, GMP) || isInstance(type, DECIMAL);
  }

  /** The result, or null when neither operand is such an object. */
  static @Nullable Type of(NumericOperator operator, Type left, Type right) {
    Type object = includes(left) ? left : includes(right) ? right : null;
    if (object == null) {
      return null;
    }
    String className = isInstance(object, GMP) ? GMP : DECIMAL;
    if (className.equals(DECIMAL) && (operator.isBitwise() || operator.isShift())) {
      return Types.ERROR;
    }
    return combines(left, className) && combines(right, className)
        ? object.withoutStatic()
        : Types.ERROR;
  }

  private static boolean combines(Type operand, String className) {
    for (Type member : operand.unionMembers()) {
      if (!member.isMixed()
          && !isInstance(member, className)
          && !CONVERTIBLE.isSuperTypeOf(member).yes()) {
        return false;
      }
    }
    return true;
  }

  private static boolean isInstance(Type type, String className) {
    List<String> names = type.getObjectClassNames();
    return names.size() == 1 && names.get(0).equalsIgnoreCase(className);
  }
}
