package dev.howdah.internal.rules.members;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.ClassConstFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.List;

/** The computed name in {@code Foo::{$name}} is a string. */
final class DynamicConstantNameRule extends NodeRule<ClassConstFetch> {
  private final Strictness strictness;
  private final boolean supported;

  DynamicConstantNameRule(RuleContext context) {
    super(ClassConstFetch.class, 0, "classConstant.dynamicFetch", "classConstant.nameType");
    strictness = context.strictness();
    supported = context.phpVersion() >= 80300;
  }

  @Override
  public List<RuleError> processNode(ClassConstFetch fetch, Scope scope) {
    if (!(fetch.name() instanceof Expr name)) {
      return List.of();
    }
    if (!supported) {
      return Reports.fatal(
          "classConstant.dynamicFetch",
          "Fetching class constants with a dynamic name is supported only on PHP 8.3 and later.");
    }
    Type type = strictness.subject(scope, name, part -> part.isString().yes()).type();
    return type.isError() || type.isString().yes()
        ? List.of()
        : Reports.marking(
            name,
            "classConstant.nameType",
            "Class constant name in dynamic fetch can only be a string, "
                + type.describe(Verbosity.TYPE_ONLY)
                + " given.");
  }
}
