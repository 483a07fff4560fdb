package dev.howdah.internal.rules.deadcode;

import dev.howdah.event.PureStatement;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.New;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.util.List;

/** An object whose construction is known to do nothing else is used. */
final class UnusedInstanceRule extends NodeRule<PureStatement> {
  UnusedInstanceRule() {
    super(PureStatement.class, 4, "new.resultUnused");
  }

  @Override
  public List<RuleError> processNode(PureStatement statement, Scope scope) {
    ClassReflection created =
        statement.node() instanceof New node && node.classRef() instanceof Name name
            ? scope.getReflectionProvider().findClass(scope.resolveName(name))
            : null;
    if (created == null || scope.getType(statement.node()).isExplicitNever()) {
      return List.of();
    }
    MethodReflection constructor = created.constructor();
    String subject =
        constructor == null ? "new " + created.displayName() + "()" : Naming.method(constructor);
    return List.of(
        RuleError.of(
            "new.resultUnused", "Call to " + subject + " on a separate line has no effect."));
  }
}
