package dev.howdah.internal.rules.conditions;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.php.ast.Empty;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.util.List;

/** What {@code empty} tests may be empty or not. */
final class EmptyRule extends NodeRule<Empty> {
  private final PresenceCheck presence;

  EmptyRule(PresenceCheck presence) {
    super(Empty.class, PresenceTest.EMPTY.metadata());
    this.presence = presence;
  }

  @Override
  public List<RuleError> processNode(Empty empty, Scope scope) {
    return presence.check(empty.expr(), PresenceTest.EMPTY, scope);
  }
}
