package dev.howdah.types.internal.operator;

import static java.util.Objects.requireNonNull;

import dev.howdah.types.PhpStrings;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.Arrays;

/** The binary operators on numbers, and what PHP computes for known operands. */
public enum NumericOperator {
  PLUS,
  MINUS,
  MULTIPLY,
  DIVIDE,
  MODULO,
  POWER,
  SHIFT_LEFT,
  SHIFT_RIGHT,
  AND,
  OR,
  XOR;

  boolean isShift() {
    return this == SHIFT_LEFT || this == SHIFT_RIGHT;
  }

  boolean isBitwise() {
    return this == AND || this == OR || this == XOR;
  }

  /** The result for two constant scalars. */
  Type fold(Type leftValue, Type rightValue) {
    String leftText = leftValue.stringValue();
    String rightText = rightValue.stringValue();
    if (isBitwise() && leftText != null && rightText != null) {
      return Types.constantString(
          onBytes(PhpStrings.toBytes(leftText), PhpStrings.toBytes(rightText)));
    }
    Type left = leftValue.toNumber();
    Type right = rightValue.toNumber();
    if (left.isError() || right.isError()) {
      return Types.ERROR;
    }
    if (isBitwise()
        || isShift()
        || this == MODULO
        || (left.isInteger().yes() && right.isInteger().yes())) {
      return onIntegers(left.toInteger().intMin(), right.toInteger().intMin());
    }
    return onFloats(
        requireNonNull(left.toFloat().floatValue()), requireNonNull(right.toFloat().floatValue()));
  }

  private String onBytes(byte[] left, byte[] right) {
    int common = Math.min(left.length, right.length);
    byte[] longer = left.length > common ? left : right;
    byte[] result = Arrays.copyOf(longer, this == OR ? longer.length : common);
    for (int i = 0; i < common; i++) {
      result[i] = (byte) onBits(left[i], right[i]);
    }
    return PhpStrings.fromBytes(result);
  }

  private long onBits(long left, long right) {
    return this == AND ? left & right : this == OR ? left | right : left ^ right;
  }

  /** An integer, or a float when the result overflows or is a fraction. */
  Type onIntegers(long left, long right) {
    try {
      return switch (this) {
        case PLUS -> Types.constantInt(Math.addExact(left, right));
        case MINUS -> Types.constantInt(Math.subtractExact(left, right));
        case MULTIPLY -> Types.constantInt(Math.multiplyExact(left, right));
        case DIVIDE ->
            right == 0 || left % right != 0
                ? inexactly(left, right)
                : Types.constantInt(right == -1 ? Math.negateExact(left) : left / right);
        case MODULO -> right == 0 ? Types.ERROR : Types.constantInt(left % right);
        case POWER ->
            right < 0 ? inexactly(left, right) : Types.constantInt(powerExact(left, right));
        case SHIFT_LEFT ->
            right < 0 ? Types.ERROR : Types.constantInt(right < Long.SIZE ? left << right : 0);
        case SHIFT_RIGHT ->
            right < 0 ? Types.ERROR : Types.constantInt(left >> Math.min(right, Long.SIZE - 1));
        case AND, OR, XOR -> Types.constantInt(onBits(left, right));
      };
    } catch (ArithmeticException overflow) {
      return inexactly(left, right);
    }
  }

  private Type inexactly(long left, long right) {
    return onFloats((double) left, (double) right);
  }

  private Type onFloats(double left, double right) {
    return switch (this) {
      case PLUS -> Types.constantFloat(left + right);
      case MINUS -> Types.constantFloat(left - right);
      case MULTIPLY -> Types.constantFloat(left * right);
      case DIVIDE -> right == 0 ? Types.ERROR : Types.constantFloat(left / right);
      case POWER -> Types.constantFloat(Math.pow(left, right));
      default -> throw new IllegalStateException(this + " works on integers");
    };
  }

  private static long powerExact(long base, long exponent) {
    long result = 1;
    long square = base;
    for (long rest = exponent; rest > 0; rest >>= 1) {
      if ((rest & 1) != 0) {
        result = Math.multiplyExact(result, square);
      }
      if (rest > 1) {
        square = Math.multiplyExact(square, square);
      }
    }
    return result;
  }
}
