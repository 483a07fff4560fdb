package dev.howdah.internal.flow.call;

import dev.howdah.internal.flow.Chains;
import dev.howdah.internal.flow.ClassNames;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.function.ClosureContext;
import dev.howdah.internal.flow.function.ClosureFlow;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.Exprs;
import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.MethodCall;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.StaticCall;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.internal.rewriting.Substitutions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Calls of instance and static methods. */
public final class MethodCallFlow {
  private MethodCallFlow() {}

  public static Outcome evaluate(Flow flow, MethodCall node, State before) {
    ClosureContext bound = ClosureBinding.ofReceiver(flow, node, before);
    Outcome receiver =
        bound == null
            ? flow.evaluate(node.receiver(), before)
            : ClosureFlow.evaluateInContext(flow, node.receiver(), bound, before);
    return Chains.follow(
        flow,
        receiver,
        node.nullsafe(),
        (object, state) -> invoke(flow, node, node.name(), object.type(), object, before, state));
  }

  public static Outcome evaluate(Flow flow, StaticCall node, State before) {
    if (node.classRef() instanceof Name name) {
      return invoke(
          flow,
          node,
          node.name(),
          ClassNames.receiverType(flow, name, before.frame()),
          null,
          before,
          before);
    }
    Outcome owner = flow.evaluate((Expr) node.classRef(), before);
    return Chains.follow(
        flow,
        owner,
        false,
        (value, state) ->
            invoke(
                flow, node, node.name(), ClassNames.objectsOf(value.type()), null, before, state));
  }

  private static Outcome invoke(
      Flow flow,
      CallLike node,
      Node nameNode,
      Type receiverType,
      @Nullable Outcome object,
      State before,
      State start) {
    Outcome nameValue = nameNode instanceof Expr dynamic ? flow.evaluate(dynamic, start) : null;
    State state = nameValue == null ? start : nameValue.after();
    List<String> names =
        nameValue == null
            ? List.of(((Identifier) nameNode).name())
            : nameValue.type().getConstantStrings();
    Type receiver = receiverType;
    MethodReflection method = names.size() == 1 ? find(flow, receiver, names.get(0), state) : null;
    if (method != null
        && method.isStatic()
        && node instanceof StaticCall call
        && call.classRef() instanceof Name name
        && !name.isSpecial()
        && receiver.isStatic()) {
      // Naming the class ends late static binding.
      receiver = flow.reflection().objectType(name.resolved());
      method = find(flow, receiver, names.get(0), state);
    }
    if (node.isFirstClassCallable()) {
      return CallResults.firstClassCallable(
          flow, node, method == null ? List.of() : method.variants(), before, state);
    }
    if (method == null) {
      return CallResults.unknown(
          flow, node, resultOfAny(flow, receiver, names, state), "method", before, state);
    }

    ResolvedCall call =
        ArgumentFlow.evaluate(flow, node, CallTarget.ofMethod(flow, method, receiver), state);
    Type returned = CallResults.returnType(flow, call);
    ClassReflection self = state.frame().self();
    if (object == null && self != null && receiver.isThis() && returned.hasUnresolvedParts()) {
      returned = Substitutions.rebaseStatic(returned, self.thisType().withoutStatic());
    }
    State after = CallEffects.apply(flow, call, returned);
    if (object != null) {
      after = afterCallOn(flow, object.expr(), call, method, after);
    } else if (!method.isStatic() && receiver.isStatic()) {
      after =
          markInitialized(
              method, afterCallOn(flow, Exprs.at(node).variable("this"), call, method, after));
    }
    if (object == null && method.hasSideEffects().yes() && !method.isBuiltin()) {
      after = CallEffects.forgetStaticProperties(after);
    }
    Outcome outcome = CallResults.outcome(flow, call, returned, before, after);
    return object != null && object.nativeType().isMixed()
        ? outcome.typed(outcome.type(), Types.MIXED)
        : outcome;
  }

  private static @Nullable MethodReflection find(
      Flow flow, Type receiver, String name, State state) {
    return flow.reflection().findMethod(receiver, name, state.frame().self());
  }

  /** The result when the callee is not one known method. */
  private static Type resultOfAny(Flow flow, Type receiver, List<String> names, State state) {
    if (names.isEmpty() || receiver.isMixed()) {
      return Types.MIXED;
    }
    List<Type> results = new ArrayList<>();
    for (String name : names) {
      MethodReflection method = find(flow, receiver, name, state);
      results.add(
          method == null ? Types.ERROR : method.signature().returnType().templatesToBounds());
    }
    return Types.union(results);
  }

  private static State afterCallOn(
      Flow flow, Expr object, ResolvedCall call, MethodReflection method, State before) {
    State state = before;
    if (method.isConstructor() || method.hasSideEffects().yes()) {
      Key key = state.keys().existing(object);
      if (key != null) {
        state = state.forgetContents(key);
        if (key.isVariable()) {
          flow.effects().mutated().add(key);
        }
      }
    }
    Type selfOut = method.selfOutType();
    Key changed = selfOut == null ? null : state.keys().of(object);
    if (selfOut == null || changed == null || method.isStatic()) {
      return state;
    }
    return state.assign(
        changed, Binding.of(call.exactly(selfOut), call.scope().getNativeType(object)));
  }

  /** {@code parent::__construct()} sets the parent's promoted properties. */
  private static State markInitialized(MethodReflection method, State before) {
    State state = before;
    if (method.isConstructor()) {
      for (PropertyReflection property : method.declaringClass().properties()) {
        if (property.isPromoted()
            && !property.isPrivate()
            && property.declaringClass().name().equals(method.declaringClass().name())) {
          state =
              state.bind(
                  state.keys().initialized(property.name()), Binding.of(Types.MIXED, Types.MIXED));
        }
      }
    }
    return state;
  }
}
