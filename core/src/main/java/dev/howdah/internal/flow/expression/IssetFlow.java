package dev.howdah.internal.flow.expression;

import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.narrowing.IssetNarrowing;
import dev.howdah.internal.flow.narrowing.Presence;
import dev.howdah.internal.flow.narrowing.Refinement;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Empty;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Isset;
import dev.howdah.types.Trinary;
import dev.howdah.types.Types;

/** {@code isset} and {@code empty}. */
public final class IssetFlow {
  private IssetFlow() {}

  public static Outcome isset(Flow flow, Isset isset, State before) {
    State state = before;
    Trinary all = Trinary.YES;
    State reached = before;
    for (Expr expr : isset.exprs()) {
      flow.roles().markQuiet(expr);
      Outcome operand = flow.evaluate(expr, reached);
      all = all.and(Presence.isSet(flow, operand));
      if (reached == state) {
        state = operand.after();
      } else if (operand.after() != reached) {
        state = state.merge(operand.after());
      }
      if (isset.exprs().size() > 1) {
        // A later operand is only evaluated when this one is set.
        reached = Refinement.apply(flow, IssetNarrowing.isSet(flow, operand), operand.after());
      }
    }
    return flow.outcome(isset, Types.bool(all), Types.BOOL, before, state);
  }

  public static Outcome empty(Flow flow, Empty empty, State before) {
    flow.roles().markQuiet(empty.expr());
    Outcome operand = flow.evaluate(empty.expr(), before);
    Trinary exists = Presence.exists(flow, operand);
    Trinary filled = exists.yes() ? operand.type().toBoolean().isTrue() : exists;
    return flow.outcome(empty, Types.bool(filled.negate()), Types.BOOL, before, operand.after());
  }
}
