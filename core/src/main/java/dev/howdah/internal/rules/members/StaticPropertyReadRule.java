package dev.howdah.internal.rules.members;

import dev.howdah.internal.rules.support.ClassNameCheck;
import dev.howdah.internal.rules.support.ClassUse;
import dev.howdah.php.ast.StaticPropertyFetch;
import dev.howdah.rule.Rule;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import java.util.List;

/** A static property that is read exists and is visible. */
final class StaticPropertyReadRule implements Rule<StaticPropertyFetch> {
  private final StaticPropertyAccessCheck access;

  StaticPropertyReadRule(StaticPropertyAccessCheck access) {
    this.access = access;
  }

  @Override
  public Class<StaticPropertyFetch> nodeType() {
    return StaticPropertyFetch.class;
  }

  @Override
  public RuleMetadata metadata() {
    return RuleMetadata.level(0)
        .and(StaticPropertyAccessCheck.IDENTIFIERS)
        .and(ClassUse.IDENTIFIERS)
        .and(ClassNameCheck.IDENTIFIERS);
  }

  @Override
  public List<RuleError> processNode(StaticPropertyFetch fetch, Scope scope) {
    return scope.isInExpressionAssign(fetch) ? List.of() : access.check(fetch, false, scope);
  }
}
