package dev.howdah.internal.rules.deadcode;

import dev.howdah.event.PureStatement;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.CallLike;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.util.List;

/** The result of a method that is known to be pure is used, unless the arguments do something. */
final class UnusedMethodResultRule extends NodeRule<PureStatement> {
  UnusedMethodResultRule() {
    super(PureStatement.class, 4, "method.resultUnused", "staticMethod.resultUnused");
  }

  @Override
  public List<RuleError> processNode(PureStatement statement, Scope scope) {
    if (!(statement.node() instanceof CallLike node)
        || !(DiscardedCalls.callee(node, scope) instanceof MethodReflection method)
        || method.isConstructor()
        || !(node.isFirstClassCallable()
            || DiscardedCalls.servesOnlyItsResult(node, method, scope))) {
      return List.of();
    }
    return List.of(
        RuleError.of(
            DiscardedCalls.identifier(node),
            "Call to "
                + (method.isStatic() ? "static method " : "method ")
                + Naming.method(method)
                + " on a separate line has no effect."));
  }
}
