package dev.howdah.internal.flow.expression;

import dev.howdah.event.AssignmentKind;
import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.Properties;
import dev.howdah.internal.flow.Variables;
import dev.howdah.internal.flow.call.NewFlow;
import dev.howdah.internal.flow.function.ClosureFlow;
import dev.howdah.internal.flow.narrowing.StoredConditions;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.internal.flow.write.VarTags;
import dev.howdah.internal.flow.write.Writes;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.ArrayItem;
import dev.howdah.php.ast.ArrayLiteral;
import dev.howdah.php.ast.Assign;
import dev.howdah.php.ast.AssignOp;
import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.ClosureExpr;
import dev.howdah.php.ast.ClosureUse;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.IncDec;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.php.ast.ListExpr;
import dev.howdah.php.ast.MethodCall;
import dev.howdah.php.ast.New;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.types.Operators;
import dev.howdah.types.Types;

/** Plain and compound assignments, and increments. */
public final class AssignFlow {
  private AssignFlow() {}

  public static Outcome assign(Flow flow, Assign assign, State before) {
    if (assign.target() instanceof ListExpr list) {
      Outcome value = flow.evaluate(assign.value(), before);
      State after = Writes.assign(flow, list, value.value(), value.after());
      return flow.outcome(
          assign,
          value.value(),
          before,
          VarTags.applyToTarget(flow, list, ReferenceFlow.tieItems(list, value, after)));
    }
    Outcome place = Writes.locate(flow, assign.target(), before);
    Outcome value = flow.evaluate(assign.value(), seenByOwnClosures(flow, assign, place.after()));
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
   * A closure that captures the variable which it is being assigned to, or passed on the way to,
   * runs later: {@code $old = set_error_handler(function () use (&$old) {...})}.
   */
  private static State seenByOwnClosures(Flow flow, Assign assign, State state) {
    String name = Syntax.variableName(assign.target());
    if (name == null || !capturesReference(assign.value(), name)) {
      return state;
    }
    if (assign.value() instanceof ClosureExpr closure) {
      return state.assignVariable(name, Binding.of(ClosureFlow.declaredType(flow, closure, state)));
    }
    Key variable = state.keys().variable(name);
    Binding old =
        state.isDefined(variable).no() ? Binding.of(Types.NULL) : Variables.read(variable, state);
    Binding assigned = flow.trial(() -> flow.evaluate(assign.value(), state)).value();
    return state.assign(variable, old.combine(assigned, Types::union));
  }

  private static boolean capturesReference(Expr value, String name) {
    if (value instanceof ClosureExpr closure) {
      for (ClosureUse use : closure.uses()) {
        if (use.byRef() && name.equals(use.variable().name())) {
          return true;
        }
      }
    } else if (value instanceof ArrayLiteral array) {
      for (ArrayItem item : array.items()) {
        if (capturesReference(item.value(), name)) {
          return true;
        }
      }
    } else if (value instanceof CallLike call) {
      for (Arg arg : call.args()) {
        if (capturesReference(arg.value(), name)) {
          return true;
        }
      }
      return call instanceof MethodCall method && capturesReference(method.receiver(), name);
    }
    return false;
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
