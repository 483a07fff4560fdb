package dev.howdah.internal.flow.call;

import dev.howdah.extension.DynamicThrowTypeExtension;
import dev.howdah.internal.flow.Effects;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Throws;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.CallLike;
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
  private final Flow flow;
  private final ResolvedCall call;
  private final CallLike node;
  private final @Nullable Invokable callee;

  private CallEffects(Flow flow, ResolvedCall call) {
    this.flow = flow;
    this.call = call;
    node = call.node();
    callee = call.callee();
  }

  /** Logs the effects and gives the state after the call. */
  static State apply(Flow flow, ResolvedCall call, Type returned) {
    CallEffects effects = new CallEffects(flow, call);
    effects.logImpurity();
    State state = ArgumentEffects.apply(flow, call);
    effects.logThrows(returned, state);
    return call.callee() == null && call.declaredSignature().isPure().no()
        ? forgetStaticProperties(state)
        : state;
  }

  static State forgetStaticProperties(State state) {
    return state.forgetAll(key -> key.kind() == Key.Kind.STATIC_PROPERTY);
  }

  /**
   * The state once a closure may have run, which outdates what is known of the objects that it
   * changes.
   */
  static State afterClosure(Effects closure, State before) {
    State state = before;
    for (Key key : closure.mutated()) {
      state = key.isVariable() ? state.forgetContents(key) : state.assign(key, null);
    }
    return state;
  }

  private void logImpurity() {
    Signature signature = call.declaredSignature();
    if (callee == null ? signature.isPure().yes() : callee.hasSideEffects().no()) {
      return;
    }
    boolean certain =
        signature.isPure().no()
            || (!(node instanceof New) && callee != null && signature.returnType().isVoid().yes());
    flow.effects().add(new Effects.Impurity(node, identifier(), this::describe, certain));
  }

  private String identifier() {
    if (node instanceof New) {
      return "new";
    }
    return callee instanceof MethodReflection ? "methodCall" : "functionCall";
  }

  private String describe() {
    if (callee instanceof MethodReflection method) {
      String owner = method.declaringClass().displayNameWithArguments();
      return node instanceof New
          ? "instantiation of class " + owner
          : "call to method " + owner + "::" + method.name() + "()";
    }
    return callee == null ? "call to a callable" : "call to function " + callee.name() + "()";
  }

  private void logThrows(Type returned, State state) {
    Type dynamic =
        call.askFirst(DynamicThrowTypeExtension.class, extension -> extension.throwType(call));
    if (dynamic != null) {
      if (!dynamic.isVoid().yes()) {
        flow.mayThrow(node, state, dynamic);
      }
      return;
    }
    Type declared = call.declaredSignature().throwType();
    if (declared != null) {
      Throws.ofDeclared(flow, node, call.result(declared), state);
    } else if (returned.isExplicitNever()) {
      Throws.ofDeclared(flow, node, flow.environment().throwable(), state);
    } else if (!isHarmless(returned)) {
      Throws.ofDeclared(flow, node, null, state);
    }
  }

  /** A factory of exceptions, or a built-in function without arguments, is taken not to throw. */
  private boolean isHarmless(Type returned) {
    return (callee instanceof FunctionReflection && callee.isBuiltin() && node.args().isEmpty())
        || (returned.isObject().yes()
            && flow.environment().throwable().isSuperTypeOf(returned).yes());
  }
}
