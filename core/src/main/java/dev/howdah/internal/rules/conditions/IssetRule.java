package dev.howdah.internal.rules.conditions;

import dev.howdah.internal.common.Lists;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Isset;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.util.List;

/** What {@code isset} tests may be there or not. */
final class IssetRule extends NodeRule<Isset> {
  private final PresenceCheck presence;

  IssetRule(PresenceCheck presence) {
    super(Isset.class, PresenceTest.ISSET.metadata());
    this.presence = presence;
  }

  @Override
  public List<RuleError> processNode(Isset isset, Scope scope) {
    List<RuleError> errors = List.of();
    for (Expr subject : isset.exprs()) {
      errors = Lists.concat(errors, presence.check(subject, PresenceTest.ISSET, scope));
    }
    return errors;
  }
}
