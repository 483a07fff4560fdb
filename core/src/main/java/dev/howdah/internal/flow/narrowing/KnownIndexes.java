package dev.howdah.internal.flow.narrowing;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.BoundCall;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.php.ast.IntLiteral;
import dev.howdah.reflection.FunctionReflection;
import dev.howdah.types.Type;
import org.jspecify.annotations.Nullable;

/** The expressions whose value is a key of an array, so that the item at it exists. */
public final class KnownIndexes {
  private KnownIndexes() {}

  /**
   * The array that the value is a key of, unless it is the null or false of a failure; null for
   * other values.
   */
  public static @Nullable Outcome arrayOf(Outcome index) {
    if (index.expr() instanceof BinaryOp difference
        && difference.operator() == InfixOperator.MINUS
        && isOne(difference.right())) {
      Outcome list = countedArray(index.part(difference.left()));
      return list != null && list.type().isList().yes() && list.type().isIterableAtLeastOnce().yes()
          ? list
          : null;
    }
    return switch (functionName(index)) {
      case "array_key_first", "array_key_last", "array_find_key" -> argument(index, 0);
      case "array_rand" -> argument(index, 1) == null ? argument(index, 0) : null;
      case "array_search" -> argument(index, 1);
      default -> null;
    };
  }

  /** The array in {@code array_keys($array)}; null for other values. */
  public static @Nullable Outcome arrayOfKeys(Outcome keys) {
    return functionName(keys).equals("array_keys") ? argument(keys, 0) : null;
  }

  /** The array in {@code count($array)}; null for other values. */
  public static @Nullable Outcome countedArray(Outcome size) {
    String function = functionName(size);
    return function.equals("count") || function.equals("sizeof") ? argument(size, 0) : null;
  }

  public static boolean isOne(Expr expr) {
    return expr instanceof IntLiteral literal && literal.value() == 1;
  }

  /** The state in which the array has an item at the variable {@code index}. */
  public static State withItem(Outcome array, Key index, Type indexType, State state) {
    Key item = itemKey(array, index, state);
    return item == null
        ? state
        : state.bind(item, item(Refinement.current(array, state), indexType));
  }

  /** The key of {@code array[index]}; null when that cannot be remembered. */
  static @Nullable Key itemKey(Outcome array, Key index, State state) {
    Key container =
        array.type().isArray().yes() && Syntax.isPlace(array.expr()) && !array.mayShortCircuit()
            ? state.keys().of(array.expr())
            : null;
    return container != null && container.allVariables(variable -> variable != index)
        ? state.keys().offset(container, index)
        : null;
  }

  static Binding item(Outcome array, Type indexType) {
    return array.value().map(type -> type.getOffsetValueType(indexType));
  }

  private static String functionName(Outcome value) {
    BoundCall call = value.call();
    return call != null && call.callee() instanceof FunctionReflection ? call.name() : "";
  }

  private static @Nullable Outcome argument(Outcome value, int index) {
    Arg arg = requireNonNull(value.call()).argument(index);
    return arg == null || arg.unpack() ? null : value.part(arg.value());
  }
}
