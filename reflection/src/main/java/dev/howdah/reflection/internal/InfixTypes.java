package dev.howdah.reflection.internal;

import dev.howdah.php.ast.InfixOperator;
import dev.howdah.types.Operators;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

/** The result types of the operators that always evaluate both operands. */
public final class InfixTypes {
  private InfixTypes() {}

  /**
   * Throws {@link IllegalArgumentException} for an operator that short-circuits, and for the pipe.
   */
  public static Type apply(InfixOperator operator, Type left, Type right, int phpVersion) {
    return switch (operator) {
      case PLUS -> Operators.plus(left, right);
      case MINUS -> Operators.minus(left, right);
      case MUL -> Operators.multiply(left, right);
      case DIV -> Operators.divide(left, right);
      case MOD -> Operators.modulo(left, right);
      case POW -> Operators.power(left, right);
      case CONCAT -> Operators.concat(left, right);
      case SHIFT_LEFT -> Operators.shiftLeft(left, right);
      case SHIFT_RIGHT -> Operators.shiftRight(left, right);
      case BITWISE_AND -> Operators.bitwiseAnd(left, right);
      case BITWISE_OR -> Operators.bitwiseOr(left, right);
      case BITWISE_XOR -> Operators.bitwiseXor(left, right);
      case SPACESHIP -> Operators.spaceship(left, right, phpVersion);
      case IDENTICAL -> Operators.identical(left, right);
      case NOT_IDENTICAL -> not(Operators.identical(left, right));
      case EQUAL -> Operators.equal(left, right, phpVersion);
      case NOT_EQUAL -> not(Operators.equal(left, right, phpVersion));
      case SMALLER -> Operators.smaller(left, right, phpVersion);
      case SMALLER_OR_EQUAL -> Operators.smallerOrEqual(left, right, phpVersion);
      case GREATER -> Operators.smaller(right, left, phpVersion);
      case GREATER_OR_EQUAL -> Operators.smallerOrEqual(right, left, phpVersion);
      case LOGICAL_XOR ->
          truth(left).maybe() || truth(right).maybe()
              ? Types.BOOL
              : Types.bool(truth(left) != truth(right));
      case BOOLEAN_AND, BOOLEAN_OR, LOGICAL_AND, LOGICAL_OR, COALESCE, PIPE ->
          throw new IllegalArgumentException(
              "The operands' types do not decide the result of " + operator.symbol());
    };
  }

  public static Trinary truth(Type type) {
    return type.toBoolean().isTrue();
  }

  public static Type not(Type type) {
    return Types.bool(truth(type).negate());
  }
}
