package dev.howdah.internal.rules.support.wording;

import dev.howdah.php.ast.InfixOperator;
import org.jspecify.annotations.Nullable;

/** The words for operators with which identifiers start. */
public final class OperatorNames {
  private OperatorNames() {}

  /** Null for any operator but the five logical ones. */
  public static @Nullable String ofLogical(InfixOperator operator) {
    return switch (operator) {
      case BOOLEAN_AND -> "booleanAnd";
      case BOOLEAN_OR -> "booleanOr";
      case LOGICAL_AND -> "logicalAnd";
      case LOGICAL_OR -> "logicalOr";
      case LOGICAL_XOR -> "logicalXor";
      default -> null;
    };
  }

  /** Null for any operator but the comparisons that give a boolean. */
  public static @Nullable String ofComparison(InfixOperator operator) {
    return switch (operator) {
      case IDENTICAL -> "identical";
      case NOT_IDENTICAL -> "notIdentical";
      case EQUAL -> "equal";
      case NOT_EQUAL -> "notEqual";
      case SMALLER -> "smaller";
      case SMALLER_OR_EQUAL -> "smallerOrEqual";
      case GREATER -> "greater";
      case GREATER_OR_EQUAL -> "greaterOrEqual";
      default -> null;
    };
  }
}
