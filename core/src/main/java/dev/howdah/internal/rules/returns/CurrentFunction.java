package dev.howdah.internal.rules.returns;

import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.internal.rules.support.wording.Wording;
import dev.howdah.php.ast.PropertyHook;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.scope.Scope;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import org.jspecify.annotations.Nullable;

/** How messages name the innermost function. */
final class CurrentFunction {
  private CurrentFunction() {}

  /** Such as {@code method Foo::bar()}, in lower case. */
  static String describe(Scope scope) {
    Invokable function = scope.getFunction();
    if (function == null || scope.isInAnonymousFunction()) {
      return "anonymous function";
    }
    if (!(function instanceof MethodReflection method)) {
      return "function " + function.name() + "()";
    }
    String owner = method.declaringClass().displayName();
    if (scope.getFunctionNode() instanceof PropertyHook hook) {
      return Ascii.toLower(hook.name().name())
          + " hook for property "
          + owner
          + "::$"
          + Naming.hookedProperty(method);
    }
    return "method " + owner + "::" + method.name() + "()";
  }

  static String sentenceSubject(Scope scope) {
    return Wording.capitalize(describe(scope));
  }

  /** The declared return type; null outside functions. */
  static @Nullable Type returnType(Scope scope) {
    Signature signature = scope.getFunctionSignature();
    return signature == null ? null : signature.returnType().resolveLate();
  }
}
