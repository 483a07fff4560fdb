package dev.howdah.internal.rules.deadcode;

import dev.howdah.event.UnreachableStatement;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.util.List;

/** Every statement can be reached. */
final class UnreachableStatementRule extends NodeRule<UnreachableStatement> {
  UnreachableStatementRule() {
    super(UnreachableStatement.class, 4, "deadCode.unreachable");
  }

  @Override
  public List<RuleError> processNode(UnreachableStatement statement, Scope scope) {
    return List.of(
        RuleError.of(
            "deadCode.unreachable", "Unreachable statement - code above always terminates."));
  }
}
