package dev.howdah.internal.rules.conditions;

import dev.howdah.internal.common.Lists;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.php.ast.ElseIfClause;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.IfStmt;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Trinary;
import java.util.List;

/** The conditions of {@code if} and {@code elseif} can go either way. */
final class IfConditionRule extends NodeRule<IfStmt> {
  private final ConstantConditions conditions;

  IfConditionRule(ConstantConditions conditions) {
    super(IfStmt.class, Certainty.metadata("if.always", "elseif.always"));
    this.conditions = conditions;
  }

  @Override
  public List<RuleError> processNode(IfStmt statement, Scope scope) {
    Expr first = statement.condition();
    List<RuleError> errors =
        conditions.report(
            conditions.truthOf(first, scope), first, scope, "if.always", "If condition");
    for (ElseIfClause clause : statement.elseIfs()) {
      Expr condition = clause.condition();
      Trinary truth = conditions.truthWithin(condition, condition, scope);
      errors =
          Lists.concat(
              errors,
              conditions.report(truth, condition, scope, "elseif.always", "Elseif condition"));
    }
    return errors;
  }
}
