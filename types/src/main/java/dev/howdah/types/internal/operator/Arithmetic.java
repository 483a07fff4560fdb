package dev.howdah.types.internal.operator;

import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;

/** The binary operators on numbers, for operands of any type. */
public final class Arithmetic {
  private Arithmetic() {}

  public static Type of(NumericOperator operator, Type left, Type right) {
    if (left.isNever() || right.isNever()) {
      return Operands.never(left, right);
    }
    List<Type> leftValues = left.getConstantScalarTypes();
    List<Type> rightValues = right.getConstantScalarTypes();
    if (Operands.fewPairs(leftValues, rightValues)) {
      return Operands.pairwise(leftValues, rightValues, operator::fold);
    }
    Type overloaded = NumberObjects.of(operator, left, right);
    if (overloaded != null) {
      return overloaded;
    }
    if (operator.isBitwise()) {
      return bitwise(operator, left, right);
    }
    return operator == NumericOperator.POWER
        ? Exponentiation.of(left, right)
        : onNumbers(operator, left, right);
  }

  /** For the operators that first convert their operands to numbers. */
  private static Type onNumbers(NumericOperator operator, Type left, Type right) {
    Type leftNumber = left.toNumber();
    Type rightNumber = right.toNumber();
    if (leftNumber.isError()
        || rightNumber.isError()
        || (divides(operator) && listsZero(rightNumber))) {
      return Types.ERROR;
    }
    if (operator == NumericOperator.MODULO) {
      return modulo(left, right);
    }
    if (operator == NumericOperator.MULTIPLY
        && (Operands.is(leftNumber, 0) || Operands.is(rightNumber, 0))) {
      return left.isFloat().or(right.isFloat()).yes()
          ? Types.constantFloat(0)
          : Types.constantInt(0);
    }
    if (left.isMixed() || right.isMixed()) {
      return general(operator, leftNumber, rightNumber, true);
    }
    if (operator.isShift()) {
      return ranged(operator, leftNumber.toInteger(), rightNumber.toInteger());
    }
    return hasParts(leftNumber) && hasParts(rightNumber)
        ? ranged(operator, leftNumber, rightNumber)
        : general(operator, leftNumber, rightNumber, false);
  }

  private static boolean divides(NumericOperator operator) {
    return operator == NumericOperator.DIVIDE || operator == NumericOperator.MODULO;
  }

  private static boolean listsZero(Type number) {
    for (Type value : number.getConstantScalarTypes()) {
      if (value.toBoolean().isFalse().yes()) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasParts(Type number) {
    return number.isUnion() || Operands.isBounded(number);
  }

  private static Type general(NumericOperator operator, Type left, Type right, boolean unknown) {
    if (operator.isShift()) {
      return Types.INT;
    }
    if (left.isFloat().or(right.isFloat()).yes()) {
      return Types.FLOAT;
    }
    boolean integers = left.isInteger().and(right.isInteger()).yes();
    if (operator == NumericOperator.DIVIDE) {
      return unknown || integers ? Operands.ANY_NUMBER : Types.NUMBER;
    }
    if (integers) {
      return Types.INT;
    }
    return unknown || left.isBenevolent() || right.isBenevolent()
        ? Operands.ANY_NUMBER
        : Types.NUMBER;
  }

  private static Type ranged(NumericOperator operator, Type left, Type right) {
    boolean few = Operands.fewPairs(left.unionMembers(), right.unionMembers());
    Type result =
        Operands.pairwise(
            (few ? left : Operands.hull(left)).unionMembers(),
            (few ? right : Operands.hull(right)).unionMembers(),
            (a, b) -> onMembers(operator, a, b));
    return left.isBenevolent() || right.isBenevolent() ? Types.benevolent(result) : result;
  }

  private static Type onMembers(NumericOperator operator, Type left, Type right) {
    if (!left.isInteger().and(right.isInteger()).yes()) {
      return Types.FLOAT;
    }
    return Operands.isBounded(left) && Operands.isBounded(right)
        ? RangeArithmetic.of(operator, left, right)
        : Types.INT;
  }

  private static Type modulo(Type left, Type right) {
    if (Operands.is(right.toInteger(), 1)) {
      return Types.constantInt(0);
    }
    long greatest = Long.MAX_VALUE;
    if (right.isInteger().yes()) {
      Type magnitude = Operands.hull(right.toAbsoluteNumber());
      if (magnitude.isInteger().yes() && magnitude.intMax() != Long.MAX_VALUE) {
        greatest = magnitude.intMax() - 1;
      }
    }
    if (Types.NON_NEGATIVE_INT.isSuperTypeOf(left).yes()) {
      return Types.intRange(0, greatest);
    }
    return greatest == Long.MAX_VALUE ? Types.INT : Types.intRange(-greatest, greatest);
  }

  private static Type bitwise(NumericOperator operator, Type left, Type right) {
    if (left.isMixed() && right.isMixed()) {
      return Types.ARRAY_KEY;
    }
    if ((left.isString().yes() || left.isMixed()) && (right.isString().yes() || right.isMixed())) {
      return Types.STRING;
    }
    if (left.toNumber().isError() || right.toNumber().isError()) {
      return Types.ERROR;
    }
    if (operator != NumericOperator.AND) {
      return Types.INT;
    }
    Long mask = right.toNumber().intValue();
    if (mask == null) {
      mask = left.toNumber().intValue();
    }
    return mask != null && mask >= 0 ? Types.intRange(0, mask) : Types.INT;
  }
}
