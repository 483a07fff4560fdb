package dev.howdah.internal.flow.expression;

import dev.howdah.event.AssignmentKind;
import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Offsets;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.Properties;
import dev.howdah.internal.flow.call.NewFlow;
import dev.howdah.internal.flow.function.ClosureFlow;
import dev.howdah.internal.flow.narrowing.Presence;
import dev.howdah.internal.flow.narrowing.StoredConditions;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.State;
import dev.howdah.internal.flow.write.VarTags;
import dev.howdah.internal.flow.write.Writes;
import dev.howdah.php.ast.Assign;
import dev.howdah.php.ast.AssignOp;
import dev.howdah.php.ast.AssignRef;
import dev.howdah.php.ast.ClosureExpr;
import dev.howdah.php.ast.ClosureUse;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.IncDec;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.php.ast.ListExpr;
import dev.howdah.php.ast.New;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.StaticPropertyFetch;
import dev.howdah.php.ast.Variable;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.types.Operators;
import dev.howdah.types.Types;

/** Assignments of every kind, and increments. */
public final class AssignFlow {
  private AssignFlow() {}

  public static Outcome assign(Flow flow, Assign assign, State before) {
    if (assign.target() instanceof ListExpr list) {
      Outcome value = flow.evaluate(assign.value(), before);
      State after = Writes.assign(flow, list, value.value(), value.after());
      return flow.outcome(assign, value.value(), before, VarTags.applyToTarget(flow, list, after));
    }
    Outcome place = Writes.locate(flow, assign.target(), before);
    Outcome value =
        flow.evaluate(assign.value(), seenByRecursiveClosure(flow, assign, place.after()));
    PropertyReflection property = assign.value() instanceof New ? Properties.of(flow, place) : null;
    if (property != null) {
      value = NewFlow.storedIn(flow, value, property.writableType());
    }
    State after = Writes.store(flow, place, value.value(), AssignmentKind.PLAIN, value.after());
    String name = Syntax.variableName(assign.target());
    if (name != null) {
      after = StoredConditions.remember(flow, after.keys().variable(name), value, after);
    }
    return flow.outcome(
        assign, value.value(), before, VarTags.applyToTarget(flow, assign.target(), after));
  }

  /**
   * In {@code $f = function () use (&$f) {...}} the variable holds the closure by the time that it
   * runs.
   */
  private static State seenByRecursiveClosure(Flow flow, Assign assign, State state) {
    String name = Syntax.variableName(assign.target());
    if (name != null && assign.value() instanceof ClosureExpr closure) {
      for (ClosureUse use : closure.uses()) {
        if (use.byRef() && name.equals(use.variable().name())) {
          return state.assignVariable(
              name, Binding.of(ClosureFlow.declaredType(flow, closure, state)));
        }
      }
    }
    return state;
  }

  public static Outcome byReference(Flow flow, AssignRef assign, State before) {
    Outcome place = Writes.locate(flow, assign.target(), before);
    flow.roles().markWritten(assign.value());
    flow.roles().markQuiet(assign.value());
    Outcome value = flow.evaluate(assign.value(), place.after());
    Expr root = Offsets.rootOf(assign.value());
    if (root instanceof PropertyFetch || root instanceof StaticPropertyFetch) {
      flow.possiblyImpure(assign, "propertyAssignByRef", "property assignment by reference");
    }
    State state = value.after();
    Binding shared =
        value.type().isError() && assign.value() instanceof Variable
            ? Binding.of(Types.NULL)
            : value.value();
    if (assign.value() instanceof Variable && !Presence.exists(flow, value).yes()) {
      state = Writes.store(flow, value, shared, AssignmentKind.REFERENCE, state);
    }
    State after = Writes.store(flow, place, shared, AssignmentKind.REFERENCE, state);
    return flow.outcome(
        assign, shared, before, VarTags.applyToTarget(flow, assign.target(), after));
  }

  public static Outcome compound(Flow flow, AssignOp assign, State before) {
    if (assign.operator() == InfixOperator.COALESCE) {
      flow.roles().markQuiet(assign.target());
      Outcome place = flow.evaluate(assign.target(), before);
      Outcome result = ShortCircuitFlow.coalesce(flow, assign, place, assign.value());
      return result.endingIn(
          Writes.store(flow, place, result.value(), AssignmentKind.COALESCE, result.after()));
    }
    Outcome place = flow.evaluate(assign.target(), before);
    Outcome operand = flow.evaluate(assign.value(), place.after());
    Binding value = OperatorFlow.apply(flow, assign, assign.operator(), place, operand);
    return flow.outcome(
        assign,
        value,
        before,
        Writes.store(flow, place, value, AssignmentKind.COMPOUND, operand.after()));
  }

  public static Outcome step(Flow flow, IncDec step, State before) {
    Outcome place = flow.evaluate(step.target(), before);
    Binding stepped =
        place.value().map(step.increment() ? Operators::increment : Operators::decrement);
    State after = Writes.store(flow, place, stepped, AssignmentKind.COMPOUND, place.after());
    return flow.outcome(step, step.prefix() ? stepped : place.value(), before, after);
  }
}
