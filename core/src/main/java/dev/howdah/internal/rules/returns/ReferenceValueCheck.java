package dev.howdah.internal.rules.returns;

import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.Node;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Parameter;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.List;

/** Whether a value is what callers expect to find in a by-reference parameter. */
final class ReferenceValueCheck {
  private final Strictness strictness;

  ReferenceValueCheck(RuleContext context) {
    strictness = context.strictness();
  }

  List<RuleError> check(Parameter parameter, Type given, Node at, Scope scope) {
    Type out = parameter.outType();
    Type wanted = (out != null ? out : parameter.type()).resolveLate();
    if (wanted.isSuperTypeOf(given).yes()
        || strictness.subject(scope, given, part -> wanted.isSuperTypeOf(part).yes()).isSkipped()) {
      return List.of();
    }
    Verbosity verbosity = Verbosity.recommended(wanted, given);
    return Reports.at(
        at,
        out != null ? "paramOut.type" : "parameterByRef.type",
        "Parameter &$"
            + parameter.name()
            + (out != null ? " @param-out" : " by-ref")
            + " type of "
            + CurrentFunction.describe(scope)
            + " expects "
            + wanted.describe(verbosity)
            + ", "
            + given.describe(verbosity)
            + " given.");
  }
}
