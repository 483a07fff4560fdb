package dev.howdah.internal.rules.deadcode;

import dev.howdah.internal.rules.support.code.BodyEffects;
import dev.howdah.php.ast.CallLike;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.MethodReflection;
import org.jspecify.annotations.Nullable;

/** The names that the rules and collectors on unused results agree on. */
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
