package dev.howdah.internal.rules.members;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.List;

/** The computed name of a property can be turned into a string. */
final class DynamicPropertyNameRule extends NodeRule<PropertyFetch> {
  private final Strictness strictness;

  DynamicPropertyNameRule(RuleContext context) {
    super(PropertyFetch.class, 0, "property.nameNotString");
    strictness = context.strictness();
  }

  @Override
  public List<RuleError> processNode(PropertyFetch fetch, Scope scope) {
    if (!(fetch.name() instanceof Expr name)) {
      return List.of();
    }
    Type type = strictness.subject(scope, name, part -> !part.toStringType().isError()).type();
    return type.isError() || !type.toStringType().isError()
        ? List.of()
        : Reports.marking(
            name,
            "property.nameNotString",
            "Property name for "
                + scope.getType(fetch.receiver()).describe(Verbosity.TYPE_ONLY)
                + " must be a string, but "
                + scope.getType(name).describe(Verbosity.PRECISE)
                + " was given.");
  }
}
