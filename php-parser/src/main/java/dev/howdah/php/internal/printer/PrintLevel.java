package dev.howdah.php.internal.printer;

import dev.howdah.php.ast.InfixOperator;

/**
 * How loosely an operator binds for the purpose of printing. An operand gets parentheses when its
 * level is at or above the bound that its place has.
 *
 * @param left the bound for the left operand
 * @param right the bound for the right operand
 */
record PrintLevel(int level, int left, int right) {
  static final int UNBOUNDED = 1000;
  static final int CLONE = -10;
  static final int UNARY = 10;
  static final int INSTANCEOF = 20;
  static final int NOT = 30;
  static final int TERNARY = 150;
  static final int ASSIGNMENT = 160;
  static final int YIELD_FROM = 170;
  static final int YIELD = 175;
  static final int PRINT = 180;
  static final int INCLUDE = 220;
  static final int ARROW_FUNCTION = 230;
  static final int THROW = 240;

  static PrintLevel of(InfixOperator operator) {
    return switch (operator) {
      case POW -> rightAssociative(0);
      case MUL, DIV, MOD -> leftAssociative(40);
      case PLUS, MINUS, CONCAT -> leftAssociative(50);
      case SHIFT_LEFT, SHIFT_RIGHT -> leftAssociative(60);
      case PIPE -> leftAssociative(65);
      case SMALLER, SMALLER_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> new PrintLevel(70, 70, 70);
      case EQUAL, NOT_EQUAL, IDENTICAL, NOT_IDENTICAL, SPACESHIP -> new PrintLevel(80, 80, 80);
      case BITWISE_AND -> leftAssociative(90);
      case BITWISE_XOR -> leftAssociative(100);
      case BITWISE_OR -> leftAssociative(110);
      case BOOLEAN_AND -> leftAssociative(120);
      case BOOLEAN_OR -> leftAssociative(130);
      case COALESCE -> rightAssociative(140);
      case LOGICAL_AND -> leftAssociative(190);
      case LOGICAL_XOR -> leftAssociative(200);
      case LOGICAL_OR -> leftAssociative(210);
    };
  }

  private static PrintLevel leftAssociative(int level) {
    return new PrintLevel(level, level + 1, level);
  }

  private static PrintLevel rightAssociative(int level) {
    return new PrintLevel(level, level, level + 1);
  }
}
