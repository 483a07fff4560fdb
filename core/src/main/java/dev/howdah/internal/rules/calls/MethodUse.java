package dev.howdah.internal.rules.calls;

import dev.howdah.internal.common.Lists;
import dev.howdah.internal.common.QualifiedNames;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.arguments.ArgumentCheck;
import dev.howdah.internal.rules.support.arguments.CallSubject;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.Node;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The checks on a method that was found, which instance and static calls share. */
final class MethodUse {
  private final ArgumentCheck arguments;
  private final boolean checksCase;

  MethodUse(RuleContext context) {
    arguments = new ArgumentCheck(context);
    checksCase = context.flag("checkFunctionNameCase");
  }

  List<RuleError> check(
      CallLike node,
      Node nameNode,
      String written,
      MethodReflection method,
      CallSubject.Kind kind,
      Scope scope) {
    CallSubject subject = new CallSubject(kind, () -> Naming.method(method));
    List<RuleError> errors =
        Lists.concat(
            checkVisibility(nameNode, method, kind, scope),
            checkCase(nameNode, written, method, subject));
    if (node.isFirstClassCallable()) {
      return method.isNative() || method.declaringClass().findNativeMethod(written) != null
          ? errors
          : Lists.concat(
              errors,
              Reports.marking(
                  nameNode,
                  "callable.nonNativeMethod",
                  "Creating callable from a non-native " + subject.phrase() + "."));
    }
    Call call = scope.getCall(node);
    return Lists.concat(
        errors,
        arguments.check(call != null ? call : scope.resolveCall(node, method), scope, subject));
  }

  private static List<RuleError> checkVisibility(
      Node nameNode, MethodReflection method, CallSubject.Kind kind, Scope scope) {
    if (scope.canAccess(method)) {
      return List.of();
    }
    String visibility = method.visibility().keyword();
    String noun = kind == CallSubject.Kind.STATIC_METHOD ? " static method " : " method ";
    return Reports.marking(
        nameNode,
        kind.identifier(visibility),
        "Call to "
            + visibility
            + noun
            + method.name()
            + "() of class "
            + method.declaringClass().displayNameWithArguments()
            + ".");
  }

  private List<RuleError> checkCase(
      Node nameNode, String written, MethodReflection method, CallSubject subject) {
    return checksCase
            && !method.name().equals(written)
            && QualifiedNames.equalIgnoringCase(written, method.name())
        ? Reports.marking(
            nameNode,
            subject.kind().identifier("nameCase"),
            "Call to " + subject.phrase() + " with incorrect case: " + written)
        : List.of();
  }

  /** The method that the analysis settled on, or else the one that the checked type has. */
  static @Nullable MethodReflection find(CallLike node, Type receiver, String name, Scope scope) {
    Call call = scope.getCall(node);
    return call != null && call.callee() instanceof MethodReflection method
        ? method
        : scope.findMethod(receiver, name);
  }
}
