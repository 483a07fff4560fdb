package dev.howdah.internal.rules.debug;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleErrorBuilder;
import dev.howdah.scope.Scope;
import dev.howdah.types.Verbosity;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Reports the variables that are known at a call of {@code PHPStan\debugScope}. */
final class DebugScopeRule extends NodeRule<FuncCall> {
  DebugScopeRule() {
    super(FuncCall.class, 0, "phpstan.debugScope");
  }

  @Override
  public List<RuleError> processNode(FuncCall call, Scope scope) {
    if (!call.args().isEmpty() || !DebugRules.calledName(call, scope).equals("debugscope")) {
      return List.of();
    }
    List<String> names = new ArrayList<>(scope.getDefinedVariables());
    names.addAll(scope.getMaybeDefinedVariables());
    StringJoiner lines = new StringJoiner("\n").setEmptyValue("Scope is empty");
    for (String name : names) {
      lines.add(
          "$"
              + name
              + " ("
              + scope.hasVariable(name).describe()
              + "): "
              + scope.getVariableType(name).describe(Verbosity.PRECISE));
    }
    return List.of(
        RuleErrorBuilder.message(lines.toString())
            .identifier("phpstan.debugScope")
            .nonIgnorable()
            .build());
  }
}
