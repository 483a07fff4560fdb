package dev.howdah.internal.rules.conditions;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.php.ast.AssignOp;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.util.List;

/** A {@code ??=} may assign or not. */
final class CoalesceAssignRule extends NodeRule<AssignOp> {
  private final PresenceCheck presence;

  CoalesceAssignRule(PresenceCheck presence) {
    super(AssignOp.class, PresenceTest.COALESCE_ASSIGN.metadata());
    this.presence = presence;
  }

  @Override
  public List<RuleError> processNode(AssignOp op, Scope scope) {
    return op.operator() == InfixOperator.COALESCE
        ? presence.check(op.target(), PresenceTest.COALESCE_ASSIGN, scope)
        : List.of();
  }
}
