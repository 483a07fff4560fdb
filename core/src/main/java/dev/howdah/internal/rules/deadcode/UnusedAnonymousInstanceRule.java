package dev.howdah.internal.rules.deadcode;

import dev.howdah.event.FunctionBody;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.code.BodyEffects;
import dev.howdah.internal.rules.support.code.Surroundings;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ExpressionStmt;
import dev.howdah.php.ast.New;
import dev.howdah.php.ast.Node;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.util.List;

/**
 * An anonymous class whose constructor turns out to do nothing else is not a statement of its own.
 */
final class UnusedAnonymousInstanceRule extends NodeRule<FunctionBody> {
  UnusedAnonymousInstanceRule() {
    super(FunctionBody.class, 4, "expr.resultUnused");
  }

  @Override
  public List<RuleError> processNode(FunctionBody body, Scope scope) {
    if (!(body.declaration().reflection() instanceof MethodReflection method)
        || !method.declaringClass().isAnonymous()
        || !method.isConstructor()
        || !method.signature().isPure().maybe()
        || !BodyEffects.isInert(body)
        || BodyEffects.writesArguments(method.signature())
        || method.declaringClass().hasMethod("__destruct")) {
      return List.of();
    }
    List<Node> parents = Surroundings.of(body.node(), scope);
    return parents.size() > 2
            && parents.get(1) instanceof New creation
            && parents.get(2) instanceof ExpressionStmt
            && creation.args().stream().allMatch(arg -> isPlain(arg.value()))
        ? Reports.at(creation, "expr.resultUnused", UnusedExpressionRule.doesNothing(creation))
        : List.of();
  }

  /** A variable or a constant, whose evaluation surely has no effect. */
  private static boolean isPlain(Expr value) {
    return switch (value.kind()) {
      case VARIABLE, CONST_FETCH, INT_LITERAL, FLOAT_LITERAL, STRING_LITERAL -> true;
      default -> false;
    };
  }
}
