package dev.howdah.internal.rules.symbols;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.code.MemberNames;
import dev.howdah.php.ast.Variable;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Trinary;
import java.util.List;

/** A variable that is read has been defined. */
final class UndefinedVariableRule extends NodeRule<Variable> {
  private final boolean reportsMaybes;
  private final boolean hasCliArguments;

  UndefinedVariableRule(RuleContext context) {
    super(Variable.class, 0, "variable.undefined");
    reportsMaybes = context.flag("checkMaybeUndefinedVariables");
    hasCliArguments = context.flag("cliArgumentsVariablesRegistered");
  }

  @Override
  public List<RuleError> processNode(Variable variable, Scope scope) {
    if (scope.isInExpressionAssign(variable) || scope.isUndefinedExpressionAllowed(variable)) {
      return List.of();
    }
    String name = variable.name();
    return name != null
        ? check(name, scope)
        : MemberNames.checkEach(requireNonNull(variable.nameExpr()), scope, this::check);
  }

  private List<RuleError> check(String name, Scope scope) {
    Trinary defined = scope.hasVariable(name);
    if (defined.yes()
        || (defined.maybe() && !reportsMaybes)
        || (hasCliArguments
            && scope.getFunctionNode() == null
            && (name.equals("argc") || name.equals("argv")))) {
      return List.of();
    }
    return List.of(
        RuleError.of(
            "variable.undefined",
            defined.no()
                ? "Undefined variable: $" + name
                : "Variable $" + name + " might not be defined."));
  }
}
