package dev.howdah.internal.flow.expression;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.narrowing.IssetNarrowing;
import dev.howdah.internal.flow.narrowing.Presence;
import dev.howdah.internal.flow.narrowing.Refinement;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Ternary;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

/** {@code &&}, {@code ||}, {@code ??} and {@code ?:}, which may skip an operand. */
public final class ShortCircuitFlow {
  private ShortCircuitFlow() {}

  public static Outcome logical(Flow flow, BinaryOp op, State before) {
    boolean isAnd = Syntax.isAnd(op);
    Outcome left = flow.evaluate(op.left(), before);
    State entered = flow.when(left, isAnd);
    Outcome right = flow.evaluate(op.right(), entered);
    State after;
    if (right.terminates()) {
      after = flow.when(left, !isAnd);
    } else {
      after = right.after() == entered ? left.after() : left.after().merge(right.after());
    }
    return flow.outcome(
        op,
        left.value().combine(right.value(), (first, second) -> junction(first, second, isAnd)),
        before,
        after);
  }

  private static Type junction(Type left, Type right, boolean isAnd) {
    Trinary first = left.toBoolean().isTrue();
    Trinary second = right.toBoolean().isTrue();
    return Types.bool(isAnd ? first.and(second) : first.or(second));
  }

  public static Outcome coalesce(Flow flow, BinaryOp op, State before) {
    flow.roles().markQuiet(op.left());
    return coalesce(flow, op, flow.evaluate(op.left(), before), op.right()).orRemembered();
  }

  static Outcome coalesce(Flow flow, Expr node, Outcome left, Expr fallback) {
    State entered = Refinement.apply(flow, IssetNarrowing.isNotSet(flow, left), left.after());
    Outcome right = flow.evaluate(fallback, entered);
    State after = left.after();
    if (right.terminates() || right.after() != entered) {
      State skipped = Refinement.apply(flow, IssetNarrowing.isSet(flow, left), left.after());
      after = right.terminates() ? skipped : skipped.merge(right.after());
    }
    Trinary exists = Presence.exists(flow, left);
    return flow.outcome(
        node,
        left.value().combine(right.value(), (first, second) -> firstSet(exists, first, second)),
        left.before(),
        after);
  }

  private static Type firstSet(Trinary exists, Type left, Type right) {
    if (exists.no() || (left.isNull().yes() && !left.isNever())) {
      return right;
    }
    return exists.yes() && left.isNull().no()
        ? left
        : Types.union(left.isError() ? left : Types.remove(left, Types.NULL), right);
  }

  public static Outcome ternary(Flow flow, Ternary ternary, State before) {
    Outcome condition = flow.evaluate(ternary.condition(), before);
    Expr middle = ternary.ifTrue();
    State whenTrue = flow.when(condition, true);
    Outcome ifTrue =
        middle != null
            ? flow.evaluate(middle, whenTrue)
            : condition.typed(condition.value().map(Types::removeFalsy)).endingIn(whenTrue);
    State whenFalse = flow.when(condition, false);
    Outcome ifFalse = flow.evaluate(ternary.ifFalse(), whenFalse);

    Trinary truth = condition.type().toBoolean().isTrue();
    State after;
    if (truth.yes() || (ifFalse.terminates() && !truth.no())) {
      after = ifTrue.after();
    } else if (truth.no() || ifTrue.terminates()) {
      after = ifFalse.after();
    } else {
      after =
          ifTrue.after() == whenTrue && ifFalse.after() == whenFalse
              ? condition.after().rejoin(whenTrue, whenFalse)
              : ifTrue.after().merge(ifFalse.after());
    }
    Type nativeType =
        choose(
            condition.nativeType().toBoolean().isTrue(), ifTrue.nativeType(), ifFalse.nativeType());
    return flow.outcome(
        ternary, choose(truth, ifTrue.type(), ifFalse.type()), nativeType, before, after);
  }

  private static Type choose(Trinary truth, Type ifTrue, Type ifFalse) {
    return truth.yes() ? ifTrue : truth.no() ? ifFalse : Types.union(ifTrue, ifFalse);
  }
}
