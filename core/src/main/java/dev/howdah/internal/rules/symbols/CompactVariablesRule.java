package dev.howdah.internal.rules.symbols;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.List;

/** The variables that {@code compact} names have been defined. */
final class CompactVariablesRule extends NodeRule<FuncCall> {
  private final boolean reportsMaybes;

  CompactVariablesRule(RuleContext context) {
    super(FuncCall.class, 0, "variable.undefined");
    reportsMaybes = context.flag("checkMaybeUndefinedVariables");
  }

  @Override
  public List<RuleError> processNode(FuncCall node, Scope scope) {
    Call call = scope.getCall(node);
    if (call == null || !call.name().equals("compact")) {
      return List.of();
    }
    List<RuleError> errors = new ArrayList<>();
    for (Arg arg : node.args()) {
      check(arg, scope.getType(arg.value()), scope, errors);
    }
    return errors;
  }

  private void check(Arg arg, Type names, Scope scope, List<RuleError> errors) {
    String name = names.stringValue();
    Trinary defined = name == null ? Trinary.YES : scope.hasVariable(name);
    if (defined.no() || (defined.maybe() && reportsMaybes)) {
      errors.addAll(
          Reports.at(
              arg,
              "variable.undefined",
              "Call to function compact() contains "
                  + (defined.no() ? "" : "possibly ")
                  + "undefined variable $"
                  + name
                  + "."));
    }
    if (names.getConstantArrays().size() == 1) {
      ArrayShape shape = names.getConstantArrays().get(0);
      for (int i = 0; i < shape.size(); i++) {
        check(arg, shape.value(i), scope, errors);
      }
    }
  }
}
