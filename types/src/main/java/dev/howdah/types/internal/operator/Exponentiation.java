package dev.howdah.types.internal.operator;

import dev.howdah.types.Type;
import dev.howdah.types.Types;

/** The {@code **} operator. */
final class Exponentiation {
  private static final Type OPERAND = Types.addNull(Types.SCALAR);

  private Exponentiation() {}

  static Type of(Type base, Type exponent) {
    if (!Operands.fewPairs(base.unionMembers(), exponent.unionMembers())) {
      return Operands.ANY_NUMBER;
    }
    Type result =
        Operands.pairwise(base.unionMembers(), exponent.unionMembers(), Exponentiation::onMembers);
    return base.isBenevolent() ? Types.benevolent(result) : result;
  }

  private static Type onMembers(Type base, Type exponent) {
    if (Operands.isOpaque(base) || Operands.isOpaque(exponent)) {
      return Types.ERROR;
    }
    if (base.isObject().yes() && !exponent.isObject().no()) {
      return Types.union(base, exponent);
    }
    if (base.isMixed() || base.isObject().yes()) {
      return Operands.ANY_NUMBER;
    }
    if (!OPERAND.isSuperTypeOf(base).yes() || OPERAND.isSuperTypeOf(exponent).no()) {
      return Types.ERROR;
    }
    if (base.isConstantScalarValue().and(exponent.isConstantScalarValue()).yes()) {
      return NumericOperator.POWER.fold(base, exponent);
    }
    Type power = exponent.toNumber();
    boolean floating = base.isFloat().yes();
    if (Operands.is(power, 0)) {
      return floating ? Types.constantFloat(1) : Types.constantInt(1);
    }
    if (Operands.is(power, 1) && Types.NUMBER.isSuperTypeOf(base).yes()) {
      return base;
    }
    if (Operands.isBounded(base)
        && Operands.isBounded(exponent)
        && base.intMin() >= 0
        && exponent.intMin() >= 0) {
      return ranged(base, exponent);
    }
    return floating ? Types.FLOAT : Operands.ANY_NUMBER;
  }

  /** Both ranges are free of negative numbers. */
  private static Type ranged(Type base, Type exponent) {
    Long min =
        base.intMin() == 0
            ? Long.valueOf(0)
            : NumericOperator.POWER.onIntegers(base.intMin(), exponent.intMin()).intValue();
    Long max =
        base.intMax() == Long.MAX_VALUE || exponent.intMax() == Long.MAX_VALUE
            ? Long.valueOf(Long.MAX_VALUE)
            : NumericOperator.POWER.onIntegers(base.intMax(), exponent.intMax()).intValue();
    return min == null || max == null
        ? Operands.ANY_NUMBER
        : Types.intRange(min, exponent.intMin() == 0 ? Math.max(max, 1) : max);
  }
}
