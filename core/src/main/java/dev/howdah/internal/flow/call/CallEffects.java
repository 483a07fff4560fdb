package dev.howdah.internal.flow.call;

import dev.howdah.extension.DynamicThrowTypeExtension;
import dev.howdah.internal.flow.Effects;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Throws;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.New;
import dev.howdah.reflection.FunctionReflection;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import org.jspecify.annotations.Nullable;

/**
 * What a call does besides giving a value: it throws, has side effects and changes its arguments.
 */
final class CallEffects {
  private CallEffects() {}

  /** Logs the effects and gives the state after the call. */
  static State apply(Flow flow, ResolvedCall call, Type returned) {
    return apply(flow, call, call.callee(), returned);
  }

  /** As the other, for a callable value that may be known to stand for {@code callee}. */
  static State apply(Flow flow, ResolvedCall call, @Nullable Invokable callee, Type returned) {
    logImpurity(flow, call.node(), callee, call.declaredSignature());
    State state = ArgumentEffects.apply(flow, call);
    logThrows(flow, call, returned, state);
    return call.callee() == null && call.declaredSignature().isPure().no()
        ? forgetStaticProperties(state)
        : state;
  }

  static State forgetStaticProperties(State state) {
    return state.forgetAll(key -> key.kind() == Key.Kind.STATIC_PROPERTY);
  }

  static void logImpurity(Flow flow, Expr node, @Nullable Invokable callee, Signature signature) {
    if (callee == null ? signature.isPure().yes() : callee.hasSideEffects().no()) {
      return;
    }
    boolean instantiates = callee instanceof MethodReflection && node instanceof New;
    boolean certain =
        signature.isPure().no()
            || (!instantiates && callee != null && signature.returnType().isVoid().yes());
    flow.effects()
        .add(
            new Effects.Impurity(
                node, identifier(node, callee), () -> describe(node, callee), certain));
  }

  private static String identifier(Expr node, @Nullable Invokable callee) {
    if (callee instanceof MethodReflection) {
      return node instanceof New ? "new" : "methodCall";
    }
    return "functionCall";
  }

  private static String describe(Expr node, @Nullable Invokable callee) {
    if (callee instanceof MethodReflection method) {
      String owner = method.declaringClass().displayNameWithArguments();
      return node instanceof New
          ? "instantiation of class " + owner
          : "call to method " + owner + "::" + method.name() + "()";
    }
    return callee == null ? "call to a callable" : "call to function " + callee.name() + "()";
  }

  private static void logThrows(Flow flow, ResolvedCall call, Type returned, State state) {
    CallLike node = call.node();
    Type dynamic =
        call.askFirst(DynamicThrowTypeExtension.class, extension -> extension.throwType(call));
    Type declared = call.declaredSignature().throwType();
    if (dynamic != null) {
      if (!dynamic.isVoid().yes()) {
        flow.mayThrow(node, state, dynamic);
      }
    } else if (declared != null) {
      Throws.ofDeclared(flow, node, call.result(declared), state);
    } else if (returned.isExplicitNever()) {
      Throws.ofDeclared(flow, node, flow.environment().throwable(), state);
    } else if (!isHarmless(flow, call, returned)) {
      Throws.ofDeclared(flow, node, null, state);
    }
  }

  /** A factory of exceptions, or a built-in function without arguments, is taken not to throw. */
  private static boolean isHarmless(Flow flow, ResolvedCall call, Type returned) {
    return (call.callee() instanceof FunctionReflection function
            && function.isBuiltin()
            && call.node().args().isEmpty())
        || (returned.isObject().yes()
            && flow.environment().throwable().isSuperTypeOf(returned).yes());
  }
}
