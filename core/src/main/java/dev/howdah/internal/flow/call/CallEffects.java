package dev.howdah.internal.flow.call;

import dev.howdah.event.AssignmentKind;
import dev.howdah.extension.CallExtension;
import dev.howdah.extension.DynamicThrowTypeExtension;
import dev.howdah.extension.ParameterOutTypeExtension;
import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.Effects;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.Throws;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.internal.flow.write.Writes;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.New;
import dev.howdah.reflection.FunctionReflection;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.types.Parameter;
import dev.howdah.types.Passing;
import dev.howdah.types.Signature;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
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
    State state = call.scope().state();
    effects.logImpurity();
    for (int i = 0; i < call.node().args().size(); i++) {
      state = effects.onArgument(i, state);
    }
    effects.logThrows(returned, state);
    return call.callee() == null && call.declaredSignature().isPure().no()
        ? forgetStaticProperties(state)
        : state;
  }

  static State forgetStaticProperties(State state) {
    return state.forgetAll(key -> key.kind() == Key.Kind.STATIC_PROPERTY);
  }

  private void logImpurity() {
    Signature signature = call.declaredSignature();
    if (callee == null ? signature.isPure().yes() : callee.hasSideEffects().no()) {
      return;
    }
    boolean certain =
        signature.isPure().no()
            || (!(node instanceof New) && callee != null && signature.returnType().isVoid().yes());
    String identifier =
        node instanceof New
            ? "new"
            : callee instanceof MethodReflection ? "methodCall" : "functionCall";
    flow.effects()
        .impurities()
        .add(new Effects.Impurity(node, identifier, this::describe, certain));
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
    for (CallExtension extension : call.extensions()) {
      if (extension instanceof DynamicThrowTypeExtension dynamic) {
        Type thrown = flow.ask(extension, call, () -> dynamic.throwType(call));
        if (thrown != null) {
          if (!thrown.isVoid().yes()) {
            flow.mayThrow(node, state, thrown);
          }
          return;
        }
      }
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

  private State onArgument(int position, State state) {
    Arg arg = node.args().get(position);
    Outcome value = call.scope().outcome(arg.value());
    Parameter parameter = call.parameterAt(call.declaredSignature(), position);
    if (parameter != null
        && parameter.isByReference()
        && !arg.unpack()
        && Syntax.isPlace(arg.value())
        && !Syntax.isThis(arg.value())) {
      Type out = outType(parameter);
      return out == null
          ? state
          : Writes.store(
              flow,
              value,
              Binding.of(out, nativeOutType(parameter, value, out)),
              AssignmentKind.REFERENCE,
              state);
    }
    Effects closure = value.closureEffects();
    if (closure != null) {
      return afterClosure(flow, closure, parameter != null && callsAtOnce(parameter), state);
    }
    if (parameter != null
        && parameter.type().isCallable().yes()
        && callsAtOnce(parameter)
        && value.type().isCallable().yes()) {
      logCallable(arg, value.type(), state);
    }
    if (mayChangeArguments() && !(value.type().isObject().no() && value.type().isResource().no())) {
      Key key = state.keys().existing(arg.value());
      return key == null ? state : state.forgetContents(key);
    }
    return state;
  }

  /** A method that only returns {@code $this} is taken to change its own object and no other. */
  private boolean mayChangeArguments() {
    Signature declared = call.declaredSignature();
    return callee != null
        && callee.hasSideEffects().yes()
        && (declared.isPure().no() || declared.returnType().isVoid().yes() || node instanceof New);
  }

  /** What a built-in makes of an argument is only known natively if the argument was. */
  private Type nativeOutType(Parameter parameter, Outcome argument, Type out) {
    if (callee == null || !callee.isBuiltin()) {
      return Types.MIXED;
    }
    if (parameter.passing() == Passing.BY_REFERENCE
        || argument.type().equals(argument.nativeType())) {
      return out;
    }
    return out.isList().yes() ? Types.list(Types.MIXED) : parameter.nativeType();
  }

  /**
   * A function is taken to call its callbacks at once and a method to keep them, unless a tag says.
   */
  private boolean callsAtOnce(Parameter parameter) {
    Trinary tagged = parameter.isImmediatelyInvokedCallable();
    return tagged.maybe()
        ? callee instanceof FunctionReflection && !parameter.type().isMixed()
        : tagged.yes();
  }

  /**
   * The state after a closure literal may have run; its effects are the caller's if it surely did.
   */
  static State afterClosure(Flow flow, Effects closure, boolean runsNow, State before) {
    if (runsNow) {
      for (Effects.Thrown thrown : closure.thrown()) {
        flow.effects()
            .thrown()
            .add(
                new Effects.Thrown(
                    thrown.node(), before, thrown.type(), thrown.isExplicit(), thrown.isOpen()));
      }
      flow.effects().impurities().addAll(closure.impurities());
    }
    State state = before;
    for (Key key : closure.mutated()) {
      state = key.isVariable() ? state.forgetContents(key) : state.assign(key, null);
    }
    return state;
  }

  private void logCallable(Arg arg, Type callable, State state) {
    for (Signature signature : callable.getCallSignatures()) {
      Throws.ofDeclared(flow, arg.value(), signature.throwType(), state);
      if (!signature.isPure().yes()) {
        flow.effects()
            .impurities()
            .add(
                new Effects.Impurity(
                    arg.value(),
                    "functionCall",
                    () -> "call to a callable",
                    signature.isPure().no()));
      }
    }
  }

  /** What a by-reference argument holds afterwards; null when it keeps its type. */
  private @Nullable Type outType(Parameter parameter) {
    for (CallExtension extension : call.extensions()) {
      if (extension instanceof ParameterOutTypeExtension dynamic) {
        Type type = flow.ask(extension, call, () -> dynamic.outType(call, parameter));
        if (type != null) {
          return type;
        }
      }
    }
    Type declared = parameter.outType();
    if (declared != null) {
      return call.result(declared);
    }
    if (parameter.passing() == Passing.BY_REFERENCE_READ) {
      return null;
    }
    return callee == null || callee.isBuiltin() ? Types.MIXED : call.result(parameter.type());
  }
}
