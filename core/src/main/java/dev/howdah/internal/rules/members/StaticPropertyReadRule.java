package dev.howdah.internal.rules.members;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.classes.ClassNameCheck;
import dev.howdah.internal.rules.support.classes.ClassUse;
import dev.howdah.php.ast.StaticPropertyFetch;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import java.util.List;

/** A static property that is read exists and is visible. */
final class StaticPropertyReadRule extends NodeRule<StaticPropertyFetch> {
  private final StaticPropertyAccessCheck access;

  StaticPropertyReadRule(StaticPropertyAccessCheck access) {
    super(
        StaticPropertyFetch.class,
        RuleMetadata.level(0)
            .and(StaticPropertyAccessCheck.IDENTIFIERS)
            .and(ClassUse.IDENTIFIERS)
            .and(ClassNameCheck.IDENTIFIERS));
    this.access = access;
  }

  @Override
  public List<RuleError> processNode(StaticPropertyFetch fetch, Scope scope) {
    return scope.isInExpressionAssign(fetch)
        ? List.of()
        : access.check(fetch, PropertyUse.READ, scope);
  }
}
