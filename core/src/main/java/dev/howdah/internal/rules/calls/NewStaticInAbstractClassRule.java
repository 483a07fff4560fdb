package dev.howdah.internal.rules.calls;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.New;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.util.List;

/**
 * A static method of an abstract class can be called on that class, where {@code new static} fails.
 */
final class NewStaticInAbstractClassRule extends NodeRule<New> {
  NewStaticInAbstractClassRule() {
    super(New.class, 0, "new.staticInAbstractClassStaticMethod");
  }

  @Override
  public List<RuleError> processNode(New node, Scope scope) {
    ClassReflection own = scope.getClassReflection();
    if (own == null
        || !own.isAbstract()
        || !(node.classRef() instanceof Name name && name.isStatic())
        || !(scope.getFunction() instanceof MethodReflection method && method.isStatic())) {
      return List.of();
    }
    return List.of(
        RuleError.of(
            "new.staticInAbstractClassStaticMethod",
            "Unsafe usage of new static() in abstract class "
                + own.displayName()
                + " in static method "
                + method.name()
                + "()."));
  }
}
