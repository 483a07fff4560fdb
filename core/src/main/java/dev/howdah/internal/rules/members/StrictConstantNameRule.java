package dev.howdah.internal.rules.members;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.ClassConstFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Name;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.List;

/** The computed name of a class constant is certainly a string. */
final class StrictConstantNameRule extends NodeRule<ClassConstFetch> {
  private final Strictness strictness;

  StrictConstantNameRule(RuleContext context) {
    super(ClassConstFetch.class, 0, "classConstant.nameNotString");
    strictness = context.strictness();
  }

  @Override
  public List<RuleError> processNode(ClassConstFetch fetch, Scope scope) {
    if (!(fetch.name() instanceof Expr name)) {
      return List.of();
    }
    Type type = strictness.subject(scope, name, part -> part.isString().yes()).type();
    if (type.isError() || type.isString().yes()) {
      return List.of();
    }
    String owner =
        fetch.classRef() instanceof Name named
            ? scope.resolveName(named)
            : scope.getType((Expr) fetch.classRef()).describe(Verbosity.TYPE_ONLY);
    return Reports.marking(
        name,
        "classConstant.nameNotString",
        "Class constant name for "
            + owner
            + " must be a string, but "
            + scope.getType(name).describe(Verbosity.PRECISE)
            + " was given.");
  }
}
