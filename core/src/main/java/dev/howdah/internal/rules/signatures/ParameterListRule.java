package dev.howdah.internal.rules.signatures;

import dev.howdah.event.InFunction;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.php.ast.Param;
import dev.howdah.scope.Scope;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Parameters have distinct names, and only the last is variadic. */
final class ParameterListRule extends GatheringRule<InFunction> {
  ParameterListRule() {
    super(InFunction.class, 0, "parameter.duplicate", "parameter.variadicNotLast");
  }

  @Override
  protected void check(InFunction declaration, Scope scope, Complaints complaints) {
    List<Param> params = declaration.function().params();
    if (params.size() < 2) {
      return;
    }
    Set<String> names = new HashSet<>();
    for (int i = 0; i < params.size(); i++) {
      Param param = params.get(i);
      if (!names.add(param.name())) {
        complaints
            .fatal("parameter.duplicate", "Redefinition of parameter $" + param.name() + ".")
            .range(param);
      }
      if (param.variadic() && i < params.size() - 1) {
        complaints
            .fatal("parameter.variadicNotLast", "Only the last parameter can be variadic.")
            .range(param);
      }
    }
  }
}
