package dev.howdah.internal.rules.deadcode;

import dev.howdah.internal.rules.support.code.BodyEffects;
import dev.howdah.internal.rules.support.code.Receivers;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.MethodCall;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.StaticCall;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.Parameter;
import dev.howdah.types.Passing;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** What the rules and collectors on unused results agree on. */
final class DiscardedCalls {
  private DiscardedCalls() {}

  static String identifier(CallLike node) {
    return switch (node.kind()) {
      case FUNC_CALL -> "function.resultUnused";
      case METHOD_CALL -> "method.resultUnused";
      case STATIC_CALL -> "staticMethod.resultUnused";
      default -> "new.resultUnused";
    };
  }

  /** What a call, or a first-class callable, names; null where that is not certain. */
  static @Nullable Invokable callee(CallLike node, Scope scope) {
    if (node instanceof FuncCall call) {
      return call.callee() instanceof Name name
          ? scope.getReflectionProvider().findFunction(name)
          : null;
    }
    if (node instanceof MethodCall call) {
      return method(Types.removeNull(scope.getType(call.receiver())), call.name(), scope);
    }
    if (node instanceof StaticCall call) {
      return method(Receivers.typeOf(call.classRef(), scope), call.name(), scope);
    }
    Call call = scope.getCall(node);
    return call == null ? null : call.callee();
  }

  private static @Nullable MethodReflection method(Type owner, Node name, Scope scope) {
    return name instanceof Identifier written
            && !owner.getObjectClassNames().isEmpty()
            && owner.hasMethod(written.name()).yes()
        ? scope.findMethod(owner, written.name())
        : null;
  }

  /** Whether the call asserts nothing, writes to no argument and returns. */
  static boolean servesOnlyItsResult(CallLike node, Invokable callee, Scope scope) {
    return callee.signature().assertions().isEmpty()
        && !passesReference(node, scope)
        && !scope.getType(node).isExplicitNever();
  }

  private static boolean passesReference(CallLike node, Scope scope) {
    Call call = scope.getCall(node);
    for (Arg arg : node.args()) {
      Parameter parameter = call == null ? null : call.parameterOf(arg);
      if (parameter != null && parameter.passing() == Passing.BY_REFERENCE) {
        return true;
      }
    }
    return false;
  }

  /** The name of a callee; null when its purity is declared and needs no looking into. */
  static @Nullable String key(@Nullable Invokable callee) {
    if (callee == null
        || callee.isBuiltin()
        || !callee.signature().isPure().maybe()
        || !(callee.hasSideEffects().maybe() || BodyEffects.isConstructor(callee))) {
      return null;
    }
    return callee instanceof MethodReflection method
        ? method.declaringClass().displayName() + "::" + method.name()
        : callee.name();
  }
}
