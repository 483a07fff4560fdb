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
  private final Flow flow;
  private final CallLike node;
  private final State before;

  /** What stands before {@code ->}; null for a call through {@code ::}. */
  private final @Nullable Outcome object;

  private MethodCallFlow(Flow flow, CallLike node, State before, @Nullable Outcome object) {
    this.flow = flow;
    this.node = node;
    this.before = before;
    this.object = object;
  }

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
        (object, state) ->
            new MethodCallFlow(flow, node, before, object).on(object.type(), node.name(), state));
  }

  public static Outcome evaluate(Flow flow, StaticCall node, State before) {
    MethodCallFlow call = new MethodCallFlow(flow, node, before, null);
    if (node.classRef() instanceof Name name) {
      return call.on(ClassNames.receiverType(flow, name, before.frame()), node.name(), before);
    }
    return Chains.follow(
        flow,
        flow.evaluate((Expr) node.classRef(), before),
        false,
        (value, state) -> call.on(ClassNames.objectsOf(value.type()), node.name(), state));
  }

  private Outcome on(Type receiver, Node nameNode, State start) {
    if (nameNode instanceof Identifier name) {
      return named(receiver, List.of(name.name()), start);
    }
    Outcome names = flow.evaluate((Expr) nameNode, start);
    return named(receiver, names.type().getConstantStrings(), names.after());
  }

  private Outcome named(Type receiver, List<String> names, State state) {
    MethodReflection method = names.size() == 1 ? find(receiver, names.get(0)) : null;
    if (method != null
        && method.isStatic()
        && receiver.isStatic()
        && node instanceof StaticCall call
        && call.classRef() instanceof Name name
        && !name.isSpecial()) {
      // Naming the class ends late static binding.
      return named(flow.reflection().objectType(name.resolved()), names, state);
    }
    if (node.isFirstClassCallable()) {
      return CallResults.firstClassCallable(flow, node, method, before, state);
    }
    return method == null
        ? CallResults.unknown(flow, node, resultOfAny(receiver, names), "method", before, state)
        : invoke(receiver, method, state);
  }

  private @Nullable MethodReflection find(Type receiver, String name) {
    return flow.reflection().findMethod(receiver, name, before.frame().self());
  }

  /** The result when the callee is not one known method. */
  private Type resultOfAny(Type receiver, List<String> names) {
    if (names.isEmpty() || receiver.isMixed()) {
      return Types.MIXED;
    }
    List<Type> results = new ArrayList<>();
    for (String name : names) {
      MethodReflection method = find(receiver, name);
      results.add(
          method == null ? Types.ERROR : method.signature().returnType().templatesToBounds());
    }
    return Types.union(results);
  }

  private Outcome invoke(Type receiver, MethodReflection method, State state) {
    ResolvedCall call =
        ArgumentFlow.evaluate(flow, node, CallTarget.ofMethod(flow, method, receiver), state);
    Type returned = CallResults.returnType(flow, call);
    ClassReflection self = state.frame().self();
    if (object == null && self != null && receiver.isThis() && returned.hasUnresolvedParts()) {
      // In "parent::make()", static means the calling class.
      returned = Substitutions.rebaseStatic(returned, self.thisType().withoutStatic());
    }
    State called = CallEffects.apply(flow, call, returned);
    State after =
        object != null
            ? afterCallOn(object.expr(), call, method, called)
            : afterStaticCall(receiver, call, method, called);
    Outcome outcome = CallResults.outcome(flow, call, returned, before, after);
    return object != null && object.nativeType().isMixed()
        ? outcome.typed(outcome.type(), Types.MIXED)
        : outcome;
  }

  private State afterStaticCall(
      Type receiver, ResolvedCall call, MethodReflection method, State called) {
    State state = called;
    if (!method.isStatic() && receiver.isStatic()) {
      state =
          markPromoted(method, afterCallOn(Exprs.at(node).variable("this"), call, method, state));
    }
    return method.hasSideEffects().yes() && !method.isBuiltin()
        ? CallEffects.forgetStaticProperties(state)
        : state;
  }

  private State afterCallOn(
      Expr receiver, ResolvedCall call, MethodReflection method, State called) {
    State state = called;
    Key changed =
        method.isConstructor() || method.hasSideEffects().yes()
            ? state.keys().existing(receiver)
            : null;
    if (changed != null) {
      state = state.forgetContents(changed);
      if (changed.isVariable()) {
        flow.effects().mutated().add(changed);
      }
    }
    Type selfOut = method.isStatic() ? null : method.selfOutType();
    Key retyped = selfOut == null ? null : state.keys().of(receiver);
    return selfOut == null || retyped == null
        ? state
        : state.assign(
            retyped, Binding.of(call.exactly(selfOut), call.scope().getNativeType(receiver)));
  }

  /** {@code parent::__construct()} sets the parent's promoted properties. */
  private static State markPromoted(MethodReflection method, State called) {
    State state = called;
    if (method.isConstructor()) {
      ClassReflection parent = method.declaringClass();
      for (PropertyReflection property : parent.properties()) {
        if (property.isPromoted()
            && !property.isPrivate()
            && property.declaringClass().name().equals(parent.name())) {
          state = state.markInitialized(property.name());
        }
      }
    }
    return state;
  }
}
