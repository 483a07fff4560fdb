package dev.howdah.internal.rules.conditions;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.php.ast.PrefixOperator;
import dev.howdah.php.ast.UnaryOp;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Trinary;
import java.util.List;

/** The operand of {@code !} can go either way. */
final class NegationRule extends NodeRule<UnaryOp> {
  private final ConstantConditions conditions;

  NegationRule(ConstantConditions conditions) {
    super(UnaryOp.class, Certainty.metadata("booleanNot.always"));
    this.conditions = conditions;
  }

  @Override
  public List<RuleError> processNode(UnaryOp op, Scope scope) {
    if (op.operator() != PrefixOperator.NOT) {
      return List.of();
    }
    Trinary truth = conditions.truthOf(op.operand(), scope).negate();
    return conditions.tolerates(truth, op, scope)
        ? List.of()
        : conditions.report(
            truth, op.operand(), scope, "booleanNot.always", "Negated boolean expression");
  }
}
