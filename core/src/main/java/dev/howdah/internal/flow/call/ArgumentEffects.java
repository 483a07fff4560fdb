package dev.howdah.internal.flow.call;

import dev.howdah.event.AssignmentKind;
import dev.howdah.extension.ParameterOutTypeExtension;
import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.Effects;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.KnownClosures;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.Throws;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.internal.flow.write.Writes;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.New;
import dev.howdah.reflection.FunctionReflection;
import dev.howdah.reflection.Invokable;
import dev.howdah.types.Parameter;
import dev.howdah.types.Passing;
import dev.howdah.types.Signature;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/**
 * What a call does to its arguments: it writes to references, runs callbacks and changes objects.
 */
final class ArgumentEffects {
  private final Flow flow;
  private final ResolvedCall call;
  private final @Nullable Invokable callee;

  private ArgumentEffects(Flow flow, ResolvedCall call) {
    this.flow = flow;
    this.call = call;
    callee = call.callee();
  }

  /** The state once the callee has had its arguments. */
  static State apply(Flow flow, ResolvedCall call) {
    ArgumentEffects effects = new ArgumentEffects(flow, call);
    State state = call.scope().state();
    for (int i = 0; i < call.node().args().size(); i++) {
      state = effects.onArgument(i, state);
    }
    return state;
  }

  private State onArgument(int position, State state) {
    Arg arg = call.node().args().get(position);
    Outcome value = call.scope().outcome(arg.value());
    Parameter parameter = call.parameterAt(call.declaredSignature(), position);
    if (parameter != null
        && parameter.isByReference()
        && !arg.unpack()
        && Syntax.isPlace(arg.value())
        && !Syntax.isThis(arg.value())) {
      return writeBack(parameter, value, state);
    }
    KnownClosures.Literal closure =
        Syntax.isClosure(arg.value())
            ? flow.knownClosures().literal(value.type(), state.frame())
            : null;
    if (closure != null) {
      if (parameter != null && callsAtOnce(parameter)) {
        logClosure(closure.effects(), state);
      }
      return Callbacks.afterRun(flow, value.type(), state);
    }
    if (parameter != null
        && parameter.type().isCallable().yes()
        && callsAtOnce(parameter)
        && value.type().isCallable().yes()) {
      logCallable(value, state);
      return afterChange(arg, value, Callbacks.afterRun(flow, value.type(), state));
    }
    return afterChange(arg, value, state);
  }

  private State afterChange(Arg arg, Outcome value, State state) {
    boolean mayChange =
        mayChangeArguments() && !(value.type().isObject().no() && value.type().isResource().no());
    Key changed = mayChange ? state.keys().existing(arg.value()) : null;
    return changed == null ? state : state.forgetContents(changed);
  }

  /** A method that only returns {@code $this} is taken to change its own object and no other. */
  private boolean mayChangeArguments() {
    Signature declared = call.declaredSignature();
    return callee != null
        && callee.hasSideEffects().yes()
        && (declared.isPure().no()
            || declared.returnType().isVoid().yes()
            || call.node() instanceof New);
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

  /** The effects of a closure literal that surely runs are the caller's own. */
  private void logClosure(Effects closure, State state) {
    for (Effects.Thrown thrown : closure.thrown()) {
      flow.effects()
          .add(new Effects.Thrown(thrown.node(), state, thrown.type(), thrown.evidence()));
    }
    flow.effects().impurities().addAll(closure.impurities());
  }

  private void logCallable(Outcome callable, State state) {
    Callbacks.logUndeclaredThrows(flow, callable.expr(), callable.type(), state);
    Invokable target = Callbacks.callee(flow, callable.type(), state);
    for (Signature signature : callable.type().getCallSignatures()) {
      Throws.ofDeclared(flow, callable.expr(), signature.throwType(), state);
      CallEffects.logImpurity(flow, callable.expr(), target, signature);
    }
  }

  private State writeBack(Parameter parameter, Outcome argument, State state) {
    Type out = outType(parameter);
    if (out != null) {
      return Writes.store(
          flow,
          argument,
          Binding.of(out, nativeOutType(parameter, argument, out)),
          AssignmentKind.REFERENCE,
          state);
    }
    // Moving an array's pointer keeps its type, and changes what current() and key() give.
    Key array = state.keys().existing(argument.expr());
    return array == null ? state : state.forgetDependents(array, ArgumentEffects::readsPointer);
  }

  private static boolean readsPointer(Key key) {
    return key.kind() == Key.Kind.FUNCTION_CALL
        && (key.name().equals("current") || key.name().equals("key"));
  }

  /** What a by-reference argument holds afterwards; null when it keeps its type. */
  private @Nullable Type outType(Parameter parameter) {
    Type dynamic =
        call.askFirst(
            ParameterOutTypeExtension.class, extension -> extension.outType(call, parameter));
    if (dynamic != null) {
      return dynamic;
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
}
