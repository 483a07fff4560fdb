package dev.howdah.internal.flow.function;

import static java.util.Objects.requireNonNull;

import dev.howdah.event.InFunction;
import dev.howdah.internal.flow.ClosureWalks.Walk;
import dev.howdah.internal.flow.Completion;
import dev.howdah.internal.flow.Effects;
import dev.howdah.internal.flow.Events;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.KnownClosures;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.Variables;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Frame;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.ArrowFunction;
import dev.howdah.php.ast.ClosureExpr;
import dev.howdah.php.ast.ClosureUse;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ExpressionStmt;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.php.ast.Param;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Closures and arrow functions. */
public final class ClosureFlow {
  private static final int MAX_PASSES = 3;

  private final Flow flow;
  private final FunctionLike closure;
  private final ClosureContext context;
  private final Signature declared;
  private final Signature seen;
  private final List<ClosureUse> uses;

  private ClosureFlow(Flow flow, FunctionLike closure, ClosureContext context, State state) {
    this.flow = flow;
    this.closure = closure;
    this.context = context;
    declared = ClosureSignatures.declared(flow, closure, state);
    seen = ClosureSignatures.inContext(declared, context);
    uses = closure instanceof ClosureExpr full ? full.uses() : List.of();
  }

  public static Outcome evaluate(Flow flow, Expr closure, ClosureContext context, State state) {
    return new ClosureFlow(flow, (FunctionLike) closure, context, state).evaluate(state);
  }

  /** The type of a closure by its declaration alone. */
  public static Type declaredType(Flow flow, FunctionLike closure, State state) {
    return Types.closure(ClosureSignatures.declared(flow, closure, state), flow.reflection());
  }

  /** Evaluates a closure in place of {@link Flow#evaluate}, for a caller that knows its context. */
  public static Outcome evaluateInContext(
      Flow flow, Expr closure, ClosureContext context, State state) {
    flow.visit(closure, state);
    return flow.record(evaluate(flow, closure, context, state));
  }

  private Outcome evaluate(State before) {
    Bodies.visitHead(flow, closure, before);
    for (ClosureUse use : uses) {
      if (use.byRef()) {
        flow.roles().markWritten(use.variable());
      }
      flow.visit(use, before);
      flow.evaluate(use.variable(), before);
    }
    State created = createReferences(before);
    State outer = context.runsOnce() ? created : settleReferences(created);
    State entered = enter(outer);
    InFunction start = new Events.FunctionStart(closure, null, seen);
    flow.visit(start, entered);
    Walk walk = walk(entered);
    Bodies.finish(flow, start, entered, walk.effects(), walk.completion());

    Effects effects = walk.effects();
    effects.mutated().removeIf(key -> !key.allVariables(this::isCaptured));
    Type type =
        Types.closure(
            ClosureSignatures.inferred(flow, closure, declared, walk.result(), effects),
            flow.reflection());
    flow.knownClosures()
        .add(type, new KnownClosures.Literal(before.frame(), effects, written(created, outer)));
    return flow.outcome(
        (Expr) closure,
        type,
        type,
        before,
        context.runsOnce() ? afterRun(outer, walk, false) : outer);
  }

  private Walk walk(State entered) {
    Walk walk = flow.isRecording() ? null : flow.closureWalks().find(closure, entered);
    if (walk == null) {
      walk = walkBody(entered);
      flow.closureWalks().add(closure, walk);
    }
    return walk;
  }

  private Walk walkBody(State entered) {
    Effects effects = new Effects();
    for (ClosureUse use : uses) {
      if (use.byRef()) {
        effects.add(
            new Effects.Impurity(use, "functionCall", "call to a Closure with by-ref use", true));
      }
    }
    return flow.inBody(
        effects,
        () ->
            closure instanceof ArrowFunction arrow
                ? walkExpression(arrow, entered)
                : walkStatements(entered));
  }

  private Walk walkExpression(ArrowFunction arrow, State entered) {
    flow.roles().markUnused(arrow.expr());
    Outcome value = flow.evaluate(arrow.expr(), entered);
    Type result = value.isVoid() || arrow.isGenerator() ? Types.VOID : value.type();
    return new Walk(entered, flow.effects(), Completion.of(value.after(), true, List.of()), result);
  }

  private Walk walkStatements(State entered) {
    Completion completion = flow.execute(((ClosureExpr) closure).body(), entered);
    return new Walk(
        entered,
        flow.effects(),
        completion,
        ClosureSignatures.returned(flow.effects(), completion));
  }

  /** Capturing a variable by reference creates it. */
  private State createReferences(State before) {
    State outer = before;
    for (Key key : references(before)) {
      outer =
          outer.assign(
              key,
              before.isDefined(key).no()
                  ? Binding.of(Types.NULL)
                  : Variables.read(key, before).withCertainty(true));
    }
    return outer;
  }

  /**
   * The outer state, with each variable captured by reference as any number of calls may leave it.
   */
  private State settleReferences(State before) {
    State outer = before;
    for (int pass = 0; pass < MAX_PASSES && !references(before).isEmpty(); pass++) {
      State entered = enter(outer);
      State next = afterRun(outer, flow.trial(() -> walk(entered)), true);
      if (next.isSameAs(outer)) {
        break;
      }
      outer = pass == 0 ? next : outer.widen(next);
    }
    return outer;
  }

  private State afterRun(State outer, Walk walk, boolean mayBeSkipped) {
    State next = outer;
    State left = leftIn(walk, mayBeSkipped);
    for (Key key : references(outer)) {
      Binding inner = left.get(key);
      if (inner != null) {
        next =
            next.assign(
                key,
                (mayBeSkipped
                        ? Variables.read(key, outer).union(inner, outer.keys().memo())
                        : inner)
                    .withCertainty(true));
      }
    }
    return next;
  }

  /** How a run can end. Whoever is given the closure may also catch what it throws, and go on. */
  private static State leftIn(Walk walk, boolean mayBeCaught) {
    State left = Bodies.exitState(walk.effects(), walk.completion());
    for (Completion.Jump jump :
        mayBeCaught ? walk.completion().jumps() : List.<Completion.Jump>of()) {
      if (jump.statement() instanceof ExpressionStmt) {
        left = State.join(left, jump.state());
      }
    }
    return left != null ? left : walk.completion().state();
  }

  /** The values that the closure's runs add to the variables which it captures by reference. */
  private Map<Key, Binding> written(State created, State settled) {
    Map<Key, Binding> written = new LinkedHashMap<>();
    for (Key key : references(created)) {
      Binding added =
          Variables.read(key, settled).combine(Variables.read(key, created), Types::remove);
      if (!added.type().isNever()) {
        written.put(key, added);
      }
    }
    return written;
  }

  private List<Key> references(State state) {
    List<Key> keys = new ArrayList<>(0);
    for (ClosureUse use : uses) {
      if (use.byRef()) {
        keys.add(keyOf(use, state));
      }
    }
    return keys;
  }

  private State enter(State outer) {
    Frame frame = outer.frame().inClosure(closure, seen);
    if (!context.boundTo().isEmpty()) {
      frame = frame.bind(context.boundTo());
    }
    Key self = outer.keys().variable("this");
    State state;
    if (closure instanceof ArrowFunction arrow) {
      state = outer.in(frame);
      if (outer.isOpen() && outer.frame().node() == null) {
        state = state.withUnknownVariables();
      }
      if (arrow.isStatic()) {
        state = state.assign(self, null);
      }
    } else {
      state = capture(outer, frame, ((ClosureExpr) closure).isStatic());
    }
    Type thisType = context.thisType();
    if (thisType != null) {
      state =
          state.assign(
              self,
              thisType.isNull().yes()
                  ? null
                  : Binding.of(Types.removeNull(thisType), Types.OBJECT));
    }
    return Bodies.enter(flow, state);
  }

  private State capture(State outer, Frame frame, boolean isStatic) {
    Set<Key> copied = new HashSet<>();
    State state = State.empty(frame);
    for (ClosureUse use : uses) {
      Key key = keyOf(use, outer);
      state = state.bind(key, Variables.read(key, outer).withCertainty(true));
      if (!use.byRef()) {
        copied.add(key);
      }
    }
    Key self = outer.keys().variable("this");
    return state.inherit(
        outer,
        key -> (key == self || key.describesThisForGood()) ? !isStatic : holdsInside(key, copied));
  }

  /**
   * Whether what is remembered of an expression outside a closure is still true whenever it runs.
   */
  private static boolean holdsInside(Key key, Set<Key> copied) {
    if (key.isVariable()) {
      return false;
    }
    // As in PHPStan, class_exists() does not excuse an unknown class within a closure.
    return key.hasVariables()
        ? key.allVariables(copied::contains)
        : key.isPermanent() && !key.isClassCheck();
  }

  private boolean isCaptured(Key variable) {
    for (ClosureUse use : uses) {
      if (variable.name().equals(use.variable().name())) {
        return true;
      }
    }
    for (Param param : closure.params()) {
      if (variable.name().equals(param.name())) {
        return false;
      }
    }
    return variable.name().equals("this") || closure instanceof ArrowFunction;
  }

  private static Key keyOf(ClosureUse use, State state) {
    return state.keys().variable(requireNonNull(use.variable().name()));
  }
}
