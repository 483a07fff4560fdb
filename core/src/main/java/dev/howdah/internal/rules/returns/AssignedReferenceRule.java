package dev.howdah.internal.rules.returns;

import dev.howdah.event.VariableAssignment;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.Node;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Parameter;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.List;

/** What is written to a by-reference parameter is what callers expect to find there. */
final class AssignedReferenceRule extends NodeRule<VariableAssignment> {
  private final Strictness strictness;

  AssignedReferenceRule(RuleContext context) {
    super(VariableAssignment.class, 3, "paramOut.type", "parameterByRef.type");
    strictness = context.strictness();
  }

  @Override
  public List<RuleError> processNode(VariableAssignment write, Scope scope) {
    Signature signature = scope.getFunctionSignature();
    if (signature == null || scope.isInAnonymousFunction()) {
      return List.of();
    }
    for (Parameter parameter : signature.parameters()) {
      if (parameter.isByReference()
          && !parameter.isVariadic()
          && parameter.name().equals(write.node().name())) {
        return check(strictness, parameter, write.assignedType(), write.node(), scope);
      }
    }
    return List.of();
  }

  static List<RuleError> check(
      Strictness strictness, Parameter parameter, Type given, Node at, Scope scope) {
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
