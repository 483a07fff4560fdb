package dev.howdah.php.internal.grammar;

import dev.howdah.php.ast.InfixOperator;
import dev.howdah.php.internal.lexer.PhpToken;
import dev.howdah.php.internal.lexer.PhpVersionIds;

/** Which token is which operator, and how tightly it binds: a higher level binds more tightly. */
final class Precedence {
  /** The level of a token that is no infix operator. */
  static final int NONE = -1;

  static final int LOWEST = 0;
  static final int LOGICAL_OR = 1;
  static final int LOGICAL_XOR = 2;
  static final int LOGICAL_AND = 3;
  static final int ASSIGNMENT = 4;
  static final int TERNARY = 5;
  static final int COALESCE = 6;
  static final int BOOLEAN_OR = 7;
  static final int BOOLEAN_AND = 8;
  static final int BITWISE_OR = 9;
  static final int BITWISE_XOR = 10;
  static final int BITWISE_AND = 11;
  static final int EQUALITY = 12;
  static final int COMPARISON = 13;
  static final int PIPE = 14;
  static final int CONCAT = 15;
  static final int SHIFT = 16;
  static final int ADDITIVE = 17;
  static final int MULTIPLICATIVE = 18;
  static final int INSTANCEOF = 19;
  static final int POW = 20;
  static final int HIGHEST = 21;

  private Precedence() {}

  static int of(PhpToken token, int version) {
    return switch (token) {
      case OR -> LOGICAL_OR;
      case XOR -> LOGICAL_XOR;
      case AND -> LOGICAL_AND;
      case QUESTION -> TERNARY;
      case COALESCE -> COALESCE;
      case BOOLEAN_OR -> BOOLEAN_OR;
      case BOOLEAN_AND -> BOOLEAN_AND;
      case BAR -> BITWISE_OR;
      case CARET -> BITWISE_XOR;
      case AMPERSAND -> BITWISE_AND;
      case IS_EQUAL, IS_NOT_EQUAL, IS_IDENTICAL, IS_NOT_IDENTICAL, SPACESHIP -> EQUALITY;
      case LESS, GREATER, IS_SMALLER_OR_EQUAL, IS_GREATER_OR_EQUAL -> COMPARISON;
      case PIPE -> PIPE;
      case DOT -> version >= PhpVersionIds.PHP_8_0 ? CONCAT : ADDITIVE;
      case SHIFT_LEFT, SHIFT_RIGHT -> SHIFT;
      case PLUS, MINUS -> ADDITIVE;
      case STAR, SLASH, PERCENT -> MULTIPLICATIVE;
      case INSTANCEOF -> INSTANCEOF;
      case POW -> POW;
      default -> NONE;
    };
  }

  static boolean isRightAssociative(int level) {
    return level == COALESCE || level == POW;
  }

  static boolean isNonAssociative(int level) {
    return level == EQUALITY || level == COMPARISON;
  }

  /** The operator of an infix token or of a compound assignment. */
  static InfixOperator operatorOf(PhpToken token) {
    return switch (token) {
      case PLUS, PLUS_EQUAL -> InfixOperator.PLUS;
      case MINUS, MINUS_EQUAL -> InfixOperator.MINUS;
      case STAR, MUL_EQUAL -> InfixOperator.MUL;
      case SLASH, DIV_EQUAL -> InfixOperator.DIV;
      case PERCENT, MOD_EQUAL -> InfixOperator.MOD;
      case POW, POW_EQUAL -> InfixOperator.POW;
      case DOT, CONCAT_EQUAL -> InfixOperator.CONCAT;
      case SHIFT_LEFT, SL_EQUAL -> InfixOperator.SHIFT_LEFT;
      case SHIFT_RIGHT, SR_EQUAL -> InfixOperator.SHIFT_RIGHT;
      case AMPERSAND, AND_EQUAL -> InfixOperator.BITWISE_AND;
      case BAR, OR_EQUAL -> InfixOperator.BITWISE_OR;
      case CARET, XOR_EQUAL -> InfixOperator.BITWISE_XOR;
      case COALESCE, COALESCE_EQUAL -> InfixOperator.COALESCE;
      case BOOLEAN_AND -> InfixOperator.BOOLEAN_AND;
      case BOOLEAN_OR -> InfixOperator.BOOLEAN_OR;
      case AND -> InfixOperator.LOGICAL_AND;
      case OR -> InfixOperator.LOGICAL_OR;
      case XOR -> InfixOperator.LOGICAL_XOR;
      case IS_EQUAL -> InfixOperator.EQUAL;
      case IS_NOT_EQUAL -> InfixOperator.NOT_EQUAL;
      case IS_IDENTICAL -> InfixOperator.IDENTICAL;
      case IS_NOT_IDENTICAL -> InfixOperator.NOT_IDENTICAL;
      case LESS -> InfixOperator.SMALLER;
      case IS_SMALLER_OR_EQUAL -> InfixOperator.SMALLER_OR_EQUAL;
      case GREATER -> InfixOperator.GREATER;
      case IS_GREATER_OR_EQUAL -> InfixOperator.GREATER_OR_EQUAL;
      case SPACESHIP -> InfixOperator.SPACESHIP;
      case PIPE -> InfixOperator.PIPE;
      default -> throw new IllegalArgumentException("Not an operator: " + token);
    };
  }
}
