package dev.howdah.internal.rules.calls;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.internal.rules.support.arguments.ArgumentCheck;
import dev.howdah.internal.rules.support.arguments.CallSubject;
import dev.howdah.internal.rules.support.code.Guards;
import dev.howdah.internal.rules.support.code.MemberNames;
import dev.howdah.internal.rules.support.code.Receivers;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.MethodCall;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import java.util.List;

/** A method that is called on an object exists, is visible and gets the arguments that it takes. */
final class MethodCallRule extends NodeRule<MethodCall> {
  private final Strictness strictness;
  private final MethodUse use;
  private final boolean reportsMagic;

  MethodCallRule(RuleContext context) {
    super(
        MethodCall.class,
        RuleMetadata.level(
                0,
                "method.notFound",
                "method.nonObject",
                "method.private",
                "method.protected",
                "method.nameCase",
                "class.notFound",
                "callable.nonNativeMethod")
            .and(ArgumentCheck.identifiers(CallSubject.Kind.METHOD)));
    strictness = context.strictness();
    use = new MethodUse(context);
    reportsMagic = context.flag("reportMagicMethods");
  }

  @Override
  public List<RuleError> processNode(MethodCall node, Scope scope) {
    return MemberNames.checkEach(node.name(), scope, (name, where) -> check(node, name, where));
  }

  private List<RuleError> check(MethodCall node, String name, Scope scope) {
    Strictness.Subject subject =
        Receivers.subject(
            strictness,
            scope,
            node.receiver(),
            node.nullsafe(),
            part -> part.canCallMethods().yes() && part.hasMethod(name).yes());
    if (subject.isSkipped()) {
      return Reports.unknownClasses(
          subject, node.receiver(), () -> "Call to method " + name + "() on");
    }
    Type type = subject.type();
    if (!type.canCallMethods().yes() || type.isClassString().yes()) {
      return Reports.marking(
          node.name(),
          "method.nonObject",
          "Cannot call method " + name + "() on " + Receivers.describe(type) + ".");
    }
    if (!type.hasMethod(name).yes()) {
      return undefined(node, name, type, scope);
    }
    MethodReflection method = MethodUse.find(node, type, name, scope);
    return method == null
        ? List.of()
        : use.check(node, node.name(), name, method, CallSubject.Kind.METHOD, scope);
  }

  private List<RuleError> undefined(MethodCall node, String name, Type type, Scope scope) {
    if ((!reportsMagic && Receivers.declaresMethod(type, "__call", scope))
        || (node.name() instanceof Expr computed
            && Guards.passed(scope, "method_exists", node.receiver(), computed))) {
      return List.of();
    }
    ClassReflection parent =
        Receivers.ancestor(type, scope, candidate -> candidate.hasMethod(name));
    return parent != null
        ? Reports.marking(
            node.name(),
            "method.private",
            "Call to private method "
                + name
                + "() of parent class "
                + parent.displayNameWithArguments()
                + ".")
        : Reports.marking(
            node.name(),
            "method.notFound",
            "Call to an undefined method " + Receivers.describe(type) + "::" + name + "().");
  }
}
