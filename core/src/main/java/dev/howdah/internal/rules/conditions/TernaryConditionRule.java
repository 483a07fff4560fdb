package dev.howdah.internal.rules.conditions;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Ternary;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.util.List;

/** The condition of {@code ?:} can go either way. */
final class TernaryConditionRule extends NodeRule<Ternary> {
  private final ConstantConditions conditions;

  TernaryConditionRule(ConstantConditions conditions) {
    super(Ternary.class, Certainty.metadata("ternary.always"));
    this.conditions = conditions;
  }

  @Override
  public List<RuleError> processNode(Ternary ternary, Scope scope) {
    Expr condition = ternary.condition();
    return conditions.report(
        conditions.truthOf(condition, scope),
        condition,
        scope,
        "ternary.always",
        "Ternary operator condition");
  }
}
