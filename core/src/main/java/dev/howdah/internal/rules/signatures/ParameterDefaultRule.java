package dev.howdah.internal.rules.signatures;

import dev.howdah.event.InFunction;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.declared.DeclaredSignatures;
import dev.howdah.internal.rules.support.declared.TypeHints;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Param;
import dev.howdah.php.ast.TypeHint;
import dev.howdah.scope.Scope;
import dev.howdah.types.Parameter;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verbosity;
import java.util.List;

/** A parameter's default value fits its type. */
final class ParameterDefaultRule extends GatheringRule<InFunction> {
  ParameterDefaultRule() {
    super(InFunction.class, 2, "parameter.defaultValue");
  }

  @Override
  protected void check(InFunction declaration, Scope scope, Complaints complaints) {
    List<Param> params = declaration.function().params();
    List<Parameter> parameters = DeclaredSignatures.of(declaration).parameters();
    for (int i = 0; i < params.size() && i < parameters.size(); i++) {
      Param param = params.get(i);
      Expr value = param.defaultValue();
      if (value == null || (TypeHints.isNullLiteral(value) && !param.isPromoted())) {
        continue;
      }
      Type given = scope.getType(value);
      Type wanted = wanted(declaration, param, parameters.get(i), scope).templatesToBounds();
      if (!wanted.accepts(given, true).yes()) {
        Verbosity verbosity = Verbosity.recommended(wanted, given);
        complaints
            .add(
                "parameter.defaultValue",
                "Default value of the parameter #"
                    + (i + 1)
                    + " $"
                    + param.name()
                    + " ("
                    + given.describe(verbosity)
                    + ") of "
                    + Naming.routine(declaration)
                    + " is incompatible with type "
                    + wanted.describe(verbosity)
                    + ".")
            .at(param)
            .range(value);
      }
    }
  }

  /**
   * A closure's context has no say here, and a default of null does not make a property nullable.
   */
  private static Type wanted(
      InFunction declaration, Param param, Parameter parameter, Scope scope) {
    TypeHint hint = param.type();
    if (declaration.reflection() != null && !param.isPromoted()) {
      return parameter.type();
    }
    Type written =
        hint == null
            ? Types.MIXED
            : scope.getReflectionProvider().resolveTypeHint(hint, scope.getClassReflection());
    return declaration.reflection() == null ? written : Types.declared(written, parameter.type());
  }
}
