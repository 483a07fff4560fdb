package dev.howdah.internal.rules.calls;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.StaticCall;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.util.List;

/** {@code static::} may mean a subclass, which does not have the private method. */
final class PrivateMethodThroughStaticRule extends NodeRule<StaticCall> {
  PrivateMethodThroughStaticRule() {
    super(StaticCall.class, 2, "staticClassAccess.privateMethod");
  }

  @Override
  public List<RuleError> processNode(StaticCall node, Scope scope) {
    ClassReflection own = scope.getClassReflection();
    if (own == null
        || own.isFinal()
        || !(node.classRef() instanceof Name className && className.isStatic())
        || !(node.name() instanceof Identifier name)) {
      return List.of();
    }
    MethodReflection method = own.findMethod(name.name());
    return method == null || !method.isPrivate()
        ? List.of()
        : Reports.marking(
            name,
            "staticClassAccess.privateMethod",
            "Unsafe call to private method " + Naming.method(method) + " through static::.");
  }
}
