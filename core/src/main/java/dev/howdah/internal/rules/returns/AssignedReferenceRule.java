package dev.howdah.internal.rules.returns;

import dev.howdah.event.VariableAssignment;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Parameter;
import dev.howdah.types.Signature;
import java.util.List;

/** What is written to a by-reference parameter is what callers expect to find there. */
final class AssignedReferenceRule extends NodeRule<VariableAssignment> {
  private final ReferenceValueCheck values;

  AssignedReferenceRule(RuleContext context) {
    super(VariableAssignment.class, 3, "paramOut.type", "parameterByRef.type");
    values = new ReferenceValueCheck(context);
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
        return values.check(parameter, write.assignedType(), write.node(), scope);
      }
    }
    return List.of();
  }
}
