package dev.howdah.internal.flow.write;

import dev.howdah.internal.flow.BoundCall;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.php.ast.IntLiteral;
import java.util.Set;

/** Recognises the offsets at which a write leaves a list a list. */
final class ListIndexes {
  private static final Set<String> INDEX_FUNCTIONS =
      Set.of("count", "sizeof", "array_key_first", "array_key_last", "array_search");

  private ListIndexes() {}

  /**
   * Whether the offset is at most one past the end: {@code count($list)}, or one more than an
   * existing index.
   */
  static boolean leavesNoGap(OffsetPath.Step step, State state) {
    Key list = state.keys().of(step.node().array());
    Expr dim = step.node().dim();
    if (list == null || dim == null) {
      return false;
    }
    if (dim instanceof BinaryOp sum && sum.operator() == InfixOperator.PLUS) {
      return (isOne(sum.right()) && exists(list, sum.left(), state))
          || (isOne(sum.left()) && exists(list, sum.right(), state));
    }
    Expr index =
        dim instanceof BinaryOp difference
                && difference.operator() == InfixOperator.MINUS
                && isOne(difference.right())
            ? difference.left()
            : dim;
    BoundCall call = step.fetch().part(index).call();
    if (call == null || !INDEX_FUNCTIONS.contains(call.name())) {
      return false;
    }
    Arg array = call.argument(call.name().equals("array_search") ? 1 : 0);
    return array != null && state.keys().of(array.value()) == list;
  }

  private static boolean exists(Key list, Expr index, State state) {
    Key key = state.keys().of(index);
    return key != null && state.get(state.keys().offset(list, key)) != null;
  }

  private static boolean isOne(Expr expr) {
    return expr instanceof IntLiteral literal && literal.value() == 1;
  }
}
