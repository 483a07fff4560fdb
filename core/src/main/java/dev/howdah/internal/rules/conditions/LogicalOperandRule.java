package dev.howdah.internal.rules.conditions;

import dev.howdah.internal.common.Lists;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.wording.OperatorNames;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Trinary;
import java.util.List;

/** Each side of a logical operator, and its result, can go either way. */
final class LogicalOperandRule extends NodeRule<BinaryOp> {
  private final ConstantConditions conditions;
  private final Certainty certainty;

  LogicalOperandRule(ConstantConditions conditions, Certainty certainty) {
    super(
        BinaryOp.class,
        Certainty.metadata(
            "booleanAnd.always",
            "booleanAnd.leftAlways",
            "booleanAnd.rightAlways",
            "booleanOr.always",
            "booleanOr.leftAlways",
            "booleanOr.rightAlways",
            "logicalAnd.always",
            "logicalAnd.leftAlways",
            "logicalAnd.rightAlways",
            "logicalOr.always",
            "logicalOr.leftAlways",
            "logicalOr.rightAlways",
            "logicalXor.leftAlways",
            "logicalXor.rightAlways"));
    this.conditions = conditions;
    this.certainty = certainty;
  }

  @Override
  public List<RuleError> processNode(BinaryOp op, Scope scope) {
    String family = OperatorNames.ofLogical(op.operator());
    if (family == null) {
      return List.of();
    }
    boolean isXor = op.operator() == InfixOperator.LOGICAL_XOR;
    // In `$ok || fail();` only the left side is a condition.
    boolean isUsed = isXor || !scope.isInFirstLevelStatement();
    Trinary left = conditions.truthWithin(op, op.left(), scope);
    Trinary right = isUsed ? conditions.truthWithin(op, op.right(), scope) : Trinary.MAYBE;
    String symbol = op.operator().symbol();
    if (!left.maybe() || !right.maybe()) {
      return Lists.concat(
          conditions.report(
              left, op.left(), scope, family + ".leftAlways", "Left side of " + symbol),
          conditions.report(
              right, op.right(), scope, family + ".rightAlways", "Right side of " + symbol));
    }
    Trinary result = isUsed && !isXor ? certainty.truthOf(op, scope) : Trinary.MAYBE;
    return certainty.tolerates(result, op, scope)
        ? List.of()
        : conditions.report(result, op, scope, family + ".always", "Result of " + symbol);
  }
}
