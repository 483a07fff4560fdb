package dev.howdah.internal.flow.call;

import dev.howdah.extension.CallExtension;
import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.Effects;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.State;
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
    if (flow.hasProbedEnough()
        && call.node().args().stream().anyMatch(arg -> Syntax.isClosure(arg.value()))) {
      return null;
    }
    for (CallExtension extension : call.extensions()) {
      if (extension instanceof DynamicReturnTypeExtension dynamic) {
        Type type = flow.ask(extension, call, () -> dynamic.returnType(call));
        if (type != null) {
          return type;
        }
      }
    }
    return null;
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
    Type type =
        remembered != null ? remembered.type() : callee == null ? returned : voidAsNull(returned);
    Type nativeType =
        remembered != null
            ? remembered.nativeType()
            : voidAsNull(call.declaredSignature().nativeReturnType());
    return flow.outcome(call.node(), type, nativeType, before, after)
        .withCall(call, returned.isVoid().yes() && !returned.isNever(), unrepeatable);
  }

  /** The outcome of a call whose callee is unknown. */
  static Outcome unknown(
      Flow flow, CallLike node, Type type, String kind, State before, State start) {
    State after = ArgumentFlow.evaluateBlindly(flow, node, start);
    flow.mayThrowAnything(node, after);
    flow.effects()
        .impurities()
        .add(new Effects.Impurity(node, kind + "Call", () -> "call to unknown " + kind, false));
    Binding remembered = after.remembered(node);
    return flow.outcome(
        node,
        remembered != null ? remembered.type() : voidAsNull(type),
        remembered != null ? remembered.nativeType() : Types.MIXED,
        before,
        after);
  }

  private static Type voidAsNull(Type type) {
    if (type.isUnion() && type.asTemplate() == null) {
      return type.mapParts(CallResults::voidAsNull);
    }
    return type.isVoid().yes() && !type.isNever() ? Types.NULL : type;
  }

  /** The closure that {@code callee(...)} makes. */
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
