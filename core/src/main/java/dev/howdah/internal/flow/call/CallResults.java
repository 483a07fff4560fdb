package dev.howdah.internal.flow.call;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.Effects;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.CallLike;
import dev.howdah.reflection.Invokable;
import dev.howdah.types.Signature;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The type that a resolved call gives, and the outcome made of it. */
final class CallResults {
  private CallResults() {}

  static Type returnType(Flow flow, ResolvedCall call) {
    Type dynamic = byExtension(flow, call);
    if (dynamic != null) {
      return dynamic;
    }
    return isListedAsTerminating(flow, call)
        ? Types.EXPLICIT_NEVER
        : call.result(call.declaredSignature().returnType()).resolveLate();
  }

  static @Nullable Type byExtension(Flow flow, ResolvedCall call) {
    // Extensions probe their callbacks, which multiplies the work where those nest.
    if (flow.hasProbedEnough() && hasClosureArgument(call.node())) {
      return null;
    }
    return call.askFirst(DynamicReturnTypeExtension.class, extension -> extension.returnType(call));
  }

  private static boolean hasClosureArgument(CallLike node) {
    for (Arg arg : node.args()) {
      if (Syntax.isClosure(arg.value())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isListedAsTerminating(Flow flow, ResolvedCall call) {
    Type receiver = call.receiverType();
    if (receiver == null) {
      return flow.options().terminatingFunctions().contains(call.name());
    }
    for (String className :
        flow.options().terminatingMethods().getOrDefault(call.name(), List.of())) {
      if (flow.reflection().objectType(className).isSuperTypeOf(receiver).yes()) {
        return true;
      }
    }
    return false;
  }

  /** The outcome of a call, with what is remembered of it in place of its declared result. */
  static Outcome outcome(Flow flow, ResolvedCall call, Type returned, State before, State after) {
    Invokable callee = call.callee();
    Trinary effects =
        callee != null ? callee.hasSideEffects() : call.declaredSignature().isPure().negate();
    boolean unrepeatable =
        effects.yes() || (effects.maybe() && !flow.options().rememberPossiblyImpureValues());
    Binding remembered = unrepeatable ? null : call.scope().state().remembered(call.node());
    Binding value =
        remembered != null
            ? remembered
            : Binding.of(
                callee == null ? returned : voidAsNull(returned),
                voidAsNull(call.declaredSignature().nativeReturnType()));
    return flow.outcome(call.node(), value, before, after)
        .withCall(call)
        .voidIf(returned.isVoid().yes() && !returned.isNever())
        .unrepeatableIf(unrepeatable);
  }

  /** The outcome of a call whose callee is unknown; {@code kind} is "function" or "method". */
  static Outcome unknown(
      Flow flow, CallLike node, Type type, String kind, State before, State start) {
    State after = ArgumentFlow.evaluateBlindly(flow, node, start);
    flow.mayThrowAnything(node, after);
    flow.effects()
        .add(new Effects.Impurity(node, kind + "Call", () -> "call to unknown " + kind, false));
    return flow.outcome(node, voidAsNull(type), Types.MIXED, before, after).orRemembered();
  }

  private static Type voidAsNull(Type type) {
    if (type.isUnion() && type.asTemplate() == null) {
      return type.mapParts(CallResults::voidAsNull);
    }
    return type.isVoid().yes() && !type.isNever() ? Types.NULL : type;
  }

  /** The closure that {@code callee(...)} makes. */
  static Outcome firstClassCallable(
      Flow flow, CallLike node, @Nullable Invokable callee, State before, State after) {
    if (callee == null) {
      return firstClassCallable(flow, node, List.of(), before, after);
    }
    Outcome closure = firstClassCallable(flow, node, callee.variants(), before, after);
    flow.knownClosures().add(closure.type(), callee);
    return closure;
  }

  static Outcome firstClassCallable(
      Flow flow, CallLike node, List<Signature> variants, State before, State after) {
    List<Type> closures = new ArrayList<>();
    for (Signature variant : variants) {
      closures.add(Types.closure(variant, flow.reflection()));
    }
    Type type = closures.isEmpty() ? flow.environment().closure() : Types.union(closures);
    return flow.outcome(node, type, type, before, after);
  }
}
