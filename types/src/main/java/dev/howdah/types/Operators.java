package dev.howdah.types;

/** The types that PHP's operators give. */
public final class Operators {
  private Operators() {}

  public static Type plus(Type left, Type right) {
    return Types.MIXED;
  }

  public static Type minus(Type left, Type right) {
    return Types.MIXED;
  }

  public static Type multiply(Type left, Type right) {
    return Types.MIXED;
  }

  public static Type divide(Type left, Type right) {
    return Types.MIXED;
  }

  public static Type modulo(Type left, Type right) {
    return Types.MIXED;
  }

  public static Type power(Type left, Type right) {
    return Types.MIXED;
  }

  public static Type shiftLeft(Type left, Type right) {
    return Types.MIXED;
  }

  public static Type shiftRight(Type left, Type right) {
    return Types.MIXED;
  }

  public static Type bitwiseAnd(Type left, Type right) {
    return Types.MIXED;
  }

  public static Type bitwiseOr(Type left, Type right) {
    return Types.MIXED;
  }

  public static Type bitwiseXor(Type left, Type right) {
    return Types.MIXED;
  }

  public static Type concat(Type left, Type right) {
    return Types.STRING;
  }

  public static Type identical(Type left, Type right) {
    return Types.BOOL;
  }

  public static Type spaceship(Type left, Type right, int phpVersion) {
    return Types.intRange(-1, 1);
  }

  public static Type negate(Type operand) {
    return Types.MIXED;
  }

  public static Type bitwiseNot(Type operand) {
    return Types.MIXED;
  }

  public static Type increment(Type operand) {
    return Types.MIXED;
  }

  public static Type decrement(Type operand) {
    return Types.MIXED;
  }

  public static Type widen(Type before, Type after) {
    return Types.union(before, after).generalize(Precision.LESS_SPECIFIC);
  }
}
