package dev.howdah.types;

import dev.howdah.types.internal.operator.Arithmetic;
import dev.howdah.types.internal.operator.ArrayAddition;
import dev.howdah.types.internal.operator.ComparisonBounds;
import dev.howdah.types.internal.operator.Comparisons;
import dev.howdah.types.internal.operator.Concatenation;
import dev.howdah.types.internal.operator.NumericOperator;
import dev.howdah.types.internal.operator.Orderings;
import dev.howdah.types.internal.operator.UnaryOperations;

/**
 * The types that PHP's operators give. Known operands are folded as PHP computes them, operands
 * that PHP rejects give {@link Types#ERROR}, and an operand that is never gives never.
 */
public final class Operators {
  private Operators() {}

  /** Addition, or the union of arrays. */
  public static Type plus(Type left, Type right) {
    Type arrays = left.isNever() || right.isNever() ? null : ArrayAddition.of(left, right);
    return arrays != null ? arrays : Arithmetic.of(NumericOperator.PLUS, left, right);
  }

  public static Type minus(Type left, Type right) {
    return Arithmetic.of(NumericOperator.MINUS, left, right);
  }

  public static Type multiply(Type left, Type right) {
    return Arithmetic.of(NumericOperator.MULTIPLY, left, right);
  }

  public static Type divide(Type left, Type right) {
    return Arithmetic.of(NumericOperator.DIVIDE, left, right);
  }

  public static Type modulo(Type left, Type right) {
    return Arithmetic.of(NumericOperator.MODULO, left, right);
  }

  public static Type power(Type left, Type right) {
    return Arithmetic.of(NumericOperator.POWER, left, right);
  }

  public static Type shiftLeft(Type left, Type right) {
    return Arithmetic.of(NumericOperator.SHIFT_LEFT, left, right);
  }

  public static Type shiftRight(Type left, Type right) {
    return Arithmetic.of(NumericOperator.SHIFT_RIGHT, left, right);
  }

  public static Type bitwiseAnd(Type left, Type right) {
    return Arithmetic.of(NumericOperator.AND, left, right);
  }

  public static Type bitwiseOr(Type left, Type right) {
    return Arithmetic.of(NumericOperator.OR, left, right);
  }

  public static Type bitwiseXor(Type left, Type right) {
    return Arithmetic.of(NumericOperator.XOR, left, right);
  }

  public static Type concat(Type left, Type right) {
    return Concatenation.of(left, right);
  }

  /** The result of {@code <=>}. A PHP version is a number such as 80400. */
  public static Type spaceship(Type left, Type right, int phpVersion) {
    return Orderings.spaceship(left, right, phpVersion);
  }

  /** The boolean type of {@code left === right}. */
  public static Type identical(Type left, Type right) {
    return Types.bool(Orderings.identical(left, right));
  }

  /** The unary minus; the unary plus is {@link Type#toNumber}. */
  public static Type negate(Type operand) {
    return UnaryOperations.negate(operand);
  }

  public static Type bitwiseNot(Type operand) {
    return UnaryOperations.bitwiseNot(operand);
  }

  /** The value after {@code ++}. */
  public static Type increment(Type operand) {
    return UnaryOperations.increment(operand);
  }

  /** The value after {@code --}. */
  public static Type decrement(Type operand) {
    return UnaryOperations.decrement(operand);
  }

  /** The boolean type of {@code left == right}, whose rules changed in PHP 8. */
  public static Type equal(Type left, Type right, int phpVersion) {
    return Types.bool(Comparisons.looselyEqual(left, right, phpVersion));
  }

  /** The boolean type of {@code left < right}; swap the operands for {@code >}. */
  public static Type smaller(Type left, Type right, int phpVersion) {
    return Types.bool(Comparisons.smaller(left, right, false, phpVersion));
  }

  /** The boolean type of {@code left <= right}; swap the operands for {@code >=}. */
  public static Type smallerOrEqual(Type left, Type right, int phpVersion) {
    return Types.bool(Comparisons.smaller(left, right, true, phpVersion));
  }

  /**
   * Every value that can be {@code < limit}: a type to intersect with, like the three that follow.
   */
  public static Type valuesBelow(Type limit) {
    return ComparisonBounds.below(limit, false);
  }

  /** Every value that can be {@code <= limit}. */
  public static Type valuesUpTo(Type limit) {
    return ComparisonBounds.below(limit, true);
  }

  /** Every value that can be {@code > limit}. */
  public static Type valuesAbove(Type limit) {
    return ComparisonBounds.above(limit, false);
  }

  /** Every value that can be {@code >= limit}. */
  public static Type valuesFrom(Type limit) {
    return ComparisonBounds.above(limit, true);
  }
}
