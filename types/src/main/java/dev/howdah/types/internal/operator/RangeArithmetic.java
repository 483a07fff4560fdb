package dev.howdah.types.internal.operator;

import dev.howdah.types.Type;
import dev.howdah.types.Types;

/** Interval arithmetic on two integer ranges. A bound that overflows is dropped. */
final class RangeArithmetic {
  private static final long NO_MIN = Long.MIN_VALUE;
  private static final long NO_MAX = Long.MAX_VALUE;

  /** Stands for a quotient by an unbounded divisor, which nears zero without reaching it. */
  private static final double NEAR_ZERO = 0.1;

  private RangeArithmetic() {}

  static Type of(NumericOperator operator, Type left, Type right) {
    return switch (operator) {
      case PLUS ->
          Types.intRange(
              bound(operator, left.intMin(), right.intMin(), NO_MIN),
              bound(operator, left.intMax(), right.intMax(), NO_MAX));
      case MINUS -> minus(left, right);
      case MULTIPLY -> multiply(left, right);
      case DIVIDE -> divide(left, right);
      default -> shift(operator, left, right);
    };
  }

  private static boolean isOpen(long bound) {
    return bound == NO_MIN || bound == NO_MAX;
  }

  private static long bound(NumericOperator operator, long left, long right, long open) {
    Long exact = isOpen(left) || isOpen(right) ? null : operator.onIntegers(left, right).intValue();
    return exact == null ? open : exact;
  }

  /** With an unbounded subtrahend PHPStan prints wider ranges than the exact ones, and so do we. */
  private static Type minus(Type left, Type right) {
    long min = bound(NumericOperator.MINUS, left.intMin(), right.intMax(), NO_MIN);
    long max = bound(NumericOperator.MINUS, left.intMax(), right.intMin(), NO_MAX);
    if (right.intMax() == NO_MAX) {
      return left.intValue() == null
          ? Types.INT
          : Types.intRange(NO_MIN, Math.max(max, left.intMax()));
    }
    return right.intMin() == NO_MIN && left.intMax() == NO_MAX
        ? Types.INT
        : Types.intRange(min, max);
  }

  private static Type multiply(Type left, Type right) {
    long a = product(left.intMin(), right.intMin());
    long b = product(left.intMin(), right.intMax());
    long c = product(left.intMax(), right.intMin());
    long d = product(left.intMax(), right.intMax());
    long min = Math.min(Math.min(a, b), Math.min(c, d));
    long max = Math.max(Math.max(a, b), Math.max(c, d));
    return Types.intRange(min == NO_MAX ? NO_MIN : min, max == NO_MIN ? NO_MAX : max);
  }

  private static long product(long left, long right) {
    return left == 0 || right == 0
        ? 0
        : bound(NumericOperator.MULTIPLY, left, right, (left < 0) == (right < 0) ? NO_MAX : NO_MIN);
  }

  private static Type divide(Type left, Type right) {
    Type whole = quotients(left.intMin(), left.intMax(), right.intMin(), right.intMax());
    return whole.equals(Types.INT) ? Operands.ANY_NUMBER : Types.union(whole, Types.FLOAT);
  }

  /** The whole quotients, computed apart for each sign of the operands. */
  private static Type quotients(long min, long max, long divisorMin, long divisorMax) {
    if (divisorMin < 0 && divisorMax > 0) {
      return Types.union(quotients(min, max, divisorMin, -1), quotients(min, max, 1, divisorMax));
    }
    if (min < 0 && max > 0) {
      return Types.union(
          quotients(min, 0, divisorMin, divisorMax), quotients(0, max, divisorMin, divisorMax));
    }
    long low = divisorMin == 0 ? 1 : divisorMin;
    long high = divisorMax == 0 ? -1 : divisorMax;
    double a = quotient(min, low);
    double b = quotient(min, high);
    double c = quotient(max, low);
    double d = quotient(max, high);
    return Types.intRange(
        (long) Math.ceil(Math.min(Math.min(a, b), Math.min(c, d))),
        (long) Math.floor(Math.max(Math.max(a, b), Math.max(c, d))));
  }

  private static double quotient(long dividend, long divisor) {
    int sign = Long.signum(dividend) * Long.signum(divisor);
    if (isOpen(divisor)) {
      return sign * NEAR_ZERO;
    }
    return isOpen(dividend)
        ? sign * Double.POSITIVE_INFINITY
        : (double) dividend / (double) divisor;
  }

  private static Type shift(NumericOperator operator, Type left, Type right) {
    Long distance = right.intValue();
    if (distance == null) {
      return Types.INT;
    }
    if (distance < 0) {
      return Types.ERROR;
    }
    long min = bound(operator, left.intMin(), distance, NO_MIN);
    long max = bound(operator, left.intMax(), distance, NO_MAX);
    boolean wraps =
        operator == NumericOperator.SHIFT_LEFT
            && (distance >= Long.SIZE
                || losesBits(left.intMin(), distance)
                || losesBits(left.intMax(), distance));
    return wraps ? Types.INT : Types.intRange(min, max);
  }

  private static boolean losesBits(long bound, long distance) {
    return !isOpen(bound) && ((bound << distance) >> distance) != bound;
  }
}
