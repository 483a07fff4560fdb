package dev.howdah.internal.rules.members;

import dev.howdah.internal.common.Lists;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.internal.rules.support.code.FetchedProperties;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import java.util.List;

/** A property that is read exists, is visible and is readable. */
final class PropertyReadRule extends NodeRule<PropertyFetch> {
  private final PropertyAccessCheck access;
  private final Strictness strictness;

  PropertyReadRule(PropertyAccessCheck access, RuleContext context) {
    super(
        PropertyFetch.class,
        RuleMetadata.level(0, "property.writeOnly").and(PropertyAccessCheck.IDENTIFIERS));
    this.access = access;
    strictness = context.strictness();
  }

  @Override
  public List<RuleError> processNode(PropertyFetch fetch, Scope scope) {
    if (scope.isInExpressionAssign(fetch) || strictness.skips(fetch.receiver())) {
      return List.of();
    }
    List<RuleError> errors = access.check(fetch, PropertyUse.READ, scope);
    for (PropertyReflection property : FetchedProperties.of(fetch, scope)) {
      if (!property.isReadable() && scope.canAccess(property)) {
        errors =
            Lists.concat(
                errors,
                Reports.marking(
                    fetch.name(),
                    "property.writeOnly",
                    "Property " + Naming.property(property) + " is not readable."));
      }
    }
    return errors;
  }
}
