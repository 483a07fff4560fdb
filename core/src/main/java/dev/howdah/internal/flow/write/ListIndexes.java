package dev.howdah.internal.flow.write;

import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.narrowing.KnownIndexes;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.InfixOperator;

/** Recognises the offsets at which a write leaves a list a list. */
final class ListIndexes {

  private ListIndexes() {}

  /**
   * Whether the offset is at most one past the end: an existing index, one more, or {@code
   * count($list)}.
   */
  static boolean leavesNoGap(OffsetPath.Step step, State state) {
    Key list = state.keys().of(step.node().array());
    Expr dim = step.node().dim();
    if (list == null || dim == null) {
      return false;
    }
    if (dim instanceof BinaryOp sum && sum.operator() == InfixOperator.PLUS) {
      return (KnownIndexes.isOne(sum.right()) && exists(list, sum.left(), state))
          || (KnownIndexes.isOne(sum.left()) && exists(list, sum.right(), state));
    }
    Expr size =
        dim instanceof BinaryOp difference
                && difference.operator() == InfixOperator.MINUS
                && KnownIndexes.isOne(difference.right())
            ? difference.left()
            : dim;
    Outcome counted = KnownIndexes.countedArray(step.fetch().part(size));
    Outcome array = counted != null ? counted : KnownIndexes.arrayOf(step.fetch().part(dim));
    return array != null && state.keys().of(array.expr()) == list;
  }

  private static boolean exists(Key list, Expr index, State state) {
    Key key = state.keys().of(index);
    return key != null && state.get(state.keys().offset(list, key)) != null;
  }
}
