package dev.howdah.internal.rules.internaltag;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.Name;
import dev.howdah.reflection.FunctionReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.util.List;

/** A function that is called is not internal to others. */
final class InternalFunctionRule extends NodeRule<FuncCall> {
  InternalFunctionRule() {
    super(FuncCall.class, 0, "function.internal");
  }

  @Override
  public List<RuleError> processNode(FuncCall call, Scope scope) {
    FunctionReflection function =
        call.callee() instanceof Name name
            ? scope.getReflectionProvider().findFunction(name)
            : null;
    return function == null || !function.isInternal() || !RootNamespaces.isForeign(function, scope)
        ? List.of()
        : Reports.marking(
            call.callee(),
            "function.internal",
            "Call to internal function "
                + function.name()
                + "()"
                + RootNamespaces.ending(function));
  }
}
