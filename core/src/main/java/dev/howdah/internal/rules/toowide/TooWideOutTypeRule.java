package dev.howdah.internal.rules.toowide;

import dev.howdah.event.ExecutionEnd;
import dev.howdah.event.FunctionBody;
import dev.howdah.event.Scoped;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.code.BodyEffects;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.ReturnStmt;
import dev.howdah.reflection.Invokable;
import dev.howdah.scope.Scope;
import dev.howdah.types.Parameter;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;

/** A by-reference parameter can end up with every member of its type. */
final class TooWideOutTypeRule extends GatheringRule<FunctionBody> {
  private final boolean checksOverridable;
  private final boolean checksNested;

  TooWideOutTypeRule(RuleContext context) {
    super(
        FunctionBody.class,
        4,
        "paramOut.unusedType",
        "parameterByRef.unusedType",
        "paramOut.nestedUnusedType",
        "parameterByRef.nestedUnusedType");
    checksOverridable = context.flag("checkTooWideParameterOutInProtectedAndPublicMethods");
    checksNested = context.isBleedingEdge();
  }

  @Override
  protected void check(FunctionBody body, Scope scope, Complaints complaints) {
    Invokable function = body.declaration().reflection();
    if (function == null || (!checksOverridable && BodyEffects.canBeOverridden(function))) {
      return;
    }
    for (Parameter parameter : body.declaration().signature().parameters()) {
      if (parameter.isByReference() && !parameter.isVariadic()) {
        check(body, parameter, complaints);
      }
    }
  }

  private void check(FunctionBody body, Parameter parameter, Complaints complaints) {
    Type tagged = parameter.outType();
    Type declared = (tagged != null ? tagged : parameter.type()).resolveLate();
    Type left = finalType(body, parameter.name());
    String family = tagged != null ? "paramOut" : "parameterByRef";
    for (Type unused : UnusedTypes.members(declared, left)) {
      complaints.add(
          family + ".unusedType",
          Naming.title(body.declaration())
              + " never assigns "
              + UnusedTypes.describe(unused)
              + " to &$"
              + parameter.name()
              + " so it can be removed from the "
              + (tagged != null ? "@param-out type." : "by-ref type."));
    }
    Type narrowed = checksNested ? UnusedTypes.narrowed(declared, left) : null;
    if (narrowed != null) {
      complaints.add(
          family + ".nestedUnusedType",
          (tagged != null ? "PHPDoc tag @param-out type " : "By-ref type ")
              + UnusedTypes.canBeNarrowed(declared, Naming.routine(body.declaration()), narrowed));
    }
  }

  private static Type finalType(FunctionBody body, String variable) {
    List<Type> types = new ArrayList<>();
    for (ExecutionEnd end : body.ends()) {
      types.add(end.scope().getVariableType(variable));
    }
    for (Scoped<ReturnStmt> statement : body.returns()) {
      types.add(statement.scope().getVariableType(variable));
    }
    return Types.union(types);
  }
}
