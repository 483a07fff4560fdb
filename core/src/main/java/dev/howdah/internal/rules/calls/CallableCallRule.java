package dev.howdah.internal.rules.calls;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.internal.rules.support.arguments.ArgumentCheck;
import dev.howdah.internal.rules.support.arguments.CallSubject;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verbosity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that is called is callable and gets the arguments that it takes. */
final class CallableCallRule extends NodeRule<FuncCall> {
  private final CallableCheck callables;
  private final ArgumentCheck arguments;

  CallableCallRule(RuleContext context) {
    super(
        FuncCall.class,
        RuleMetadata.level(
                2, "callable.nonCallable", "callable.inaccessibleMethod", "class.notFound")
            .and(ArgumentCheck.identifiers(CallSubject.Kind.CALLABLE)));
    callables = new CallableCheck(context);
    arguments = new ArgumentCheck(context);
  }

  @Override
  public List<RuleError> processNode(FuncCall node, Scope scope) {
    if (!(node.callee() instanceof Expr callee) || node.isFirstClassCallable()) {
      return List.of();
    }
    Strictness.Subject subject = callables.subject(callee, scope);
    if (subject.isSkipped()) {
      return Reports.unknownClasses(subject, callee, () -> "Invoking callable on");
    }
    Type type = subject.type();
    List<RuleError> errors = callables.check(callee, type, "Trying to invoke");
    Call call = scope.getCall(node);
    if (!errors.isEmpty() || call == null) {
      return errors;
    }
    MethodReflection method = methodOf(type, scope);
    if (method != null && !scope.canAccess(method)) {
      return Reports.marking(
          callee,
          "callable.inaccessibleMethod",
          "Call to "
              + method.visibility().keyword()
              + " method "
              + method.name()
              + "() of class "
              + method.declaringClass().displayNameWithArguments()
              + ".");
    }
    return arguments.check(
        call,
        scope,
        new CallSubject(
            CallSubject.Kind.CALLABLE,
            () ->
                type.asSignature() != null && type.isObject().yes()
                    ? "closure"
                    : "callable " + type.describe(Verbosity.VALUE)));
  }

  /** The method that {@code [$object, 'name']} or {@code 'Foo::name'} stands for. */
  private static @Nullable MethodReflection methodOf(Type type, Scope scope) {
    String text = type.stringValue();
    int colons = text == null ? -1 : text.indexOf("::");
    if (text != null && colons > 0) {
      return scope.findMethod(
          scope.getReflectionProvider().objectType(text.substring(0, colons)),
          text.substring(colons + 2));
    }
    String name =
        type.isConstantArray().yes()
            ? type.getOffsetValueType(Types.constantInt(1)).stringValue()
            : null;
    return name == null
        ? null
        : scope.findMethod(
            type.getOffsetValueType(Types.constantInt(0)).getObjectTypeOrClassStringObjectType(),
            name);
  }
}
