package dev.howdah.internal.rules.deadcode;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.php.ast.ExpressionStmt;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.reflection.Invokable;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import java.util.Set;

/** The result of a function that is known to be pure is used. */
final class UnusedFunctionResultRule extends NodeRule<ExpressionStmt> {
  private static final Set<String> PRINT_OR_RETURN =
      Set.of("print_r", "var_export", "highlight_string");

  UnusedFunctionResultRule() {
    super(ExpressionStmt.class, 4, "function.resultUnused");
  }

  @Override
  public List<RuleError> processNode(ExpressionStmt statement, Scope scope) {
    if (!(statement.expr() instanceof FuncCall node)) {
      return List.of();
    }
    Invokable function = DiscardedCalls.callee(node, scope);
    return function != null && (node.isFirstClassCallable() || hasNoEffect(node, function, scope))
        ? List.of(
            RuleError.of(
                "function.resultUnused",
                "Call to function " + function.name() + "() on a separate line has no effect."))
        : List.of();
  }

  private static boolean hasNoEffect(FuncCall node, Invokable function, Scope scope) {
    if (!function.hasSideEffects().no() && !returnsInsteadOfPrinting(node, function, scope)) {
      return false;
    }
    Type thrown = function.signature().throwType();
    return (thrown == null || thrown.isVoid().yes())
        && DiscardedCalls.servesOnlyItsResult(node, function, scope)
        && !function.name().startsWith("PHPStan\\");
  }

  private static boolean returnsInsteadOfPrinting(FuncCall node, Invokable function, Scope scope) {
    Call call = PRINT_OR_RETURN.contains(function.name()) ? scope.getCall(node) : null;
    return call != null && call.argumentType(1, Types.FALSE).isTrue().yes();
  }
}
