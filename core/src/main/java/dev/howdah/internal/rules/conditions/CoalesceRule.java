package dev.howdah.internal.rules.conditions;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.util.List;

/** Either side of {@code ??} can be its result. */
final class CoalesceRule extends NodeRule<BinaryOp> {
  private final PresenceCheck presence;

  CoalesceRule(PresenceCheck presence) {
    super(BinaryOp.class, PresenceTest.COALESCE.metadata());
    this.presence = presence;
  }

  @Override
  public List<RuleError> processNode(BinaryOp op, Scope scope) {
    return op.operator() == InfixOperator.COALESCE
        ? presence.check(op.left(), PresenceTest.COALESCE, scope)
        : List.of();
  }
}
