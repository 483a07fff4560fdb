package dev.howdah.internal.flow.narrowing;

import dev.howdah.internal.flow.BoundCall;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Narrowing;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Implication;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Assign;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.php.ast.Ternary;
import dev.howdah.scope.Branch;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Remembers, after {@code $variable = value}, what narrowing the variable will reveal of others.
 */
public final class StoredConditions {
  private final Flow flow;
  private final Key variable;
  private State state;

  private StoredConditions(Flow flow, Key variable, State state) {
    this.flow = flow;
    this.variable = variable;
    this.state = state;
  }

  public static State remember(Flow flow, Key variable, Outcome value, State state) {
    if (value.expr() instanceof Assign inner) {
      return remember(flow, variable, value.part(inner.value()), state);
    }
    Outcome indexed = KnownIndexes.arrayOf(value);
    if (indexed == null && !isTelling(value)) {
      return state;
    }
    StoredConditions stored = new StoredConditions(flow, variable, state);
    if (indexed != null) {
      stored.rememberIndex(value.type(), indexed);
    }
    if (value.mayShortCircuit()) {
      stored.relate(
          () -> Types.removeNull(value.type()),
          Narrowings.isNot(flow, value, Types.NULL),
          value.after());
    }
    if (value.expr() instanceof Ternary ternary) {
      stored.rememberChoice(value, ternary);
    }
    if (value.type().toBoolean().isTrue().maybe()) {
      stored.relate(() -> Types.removeFalsy(value.type()), value, Branch.TRUTHY);
      stored.relate(() -> Types.removeTruthy(value.type()), value, Branch.FALSY);
    }
    return stored.state;
  }

  /** Whether the value's truth can say anything about a variable. */
  private static boolean isTelling(Outcome value) {
    BoundCall call = value.call();
    return switch (value.expr().kind()) {
      case BINARY_OP ->
          ((BinaryOp) value.expr()).operator() == InfixOperator.COALESCE
              || value.type().isBoolean().yes();
      case UNARY_OP, CAST, INSTANCEOF, ISSET, EMPTY, TERNARY, VARIABLE -> true;
      default -> value.mayShortCircuit() || (call != null && CallNarrowing.canSpecify(call));
    };
  }

  /** When the two results have no value in common, the result tells the condition. */
  private void rememberChoice(Outcome value, Ternary ternary) {
    Outcome condition = value.part(ternary.condition());
    Expr middle = ternary.ifTrue();
    Type ifTrue = middle == null ? Types.removeFalsy(condition.type()) : value.part(middle).type();
    Type ifFalse = value.part(ternary.ifFalse()).type();
    if (ifTrue.isSuperTypeOf(ifFalse).no() && ifFalse.isSuperTypeOf(ifTrue).no()) {
      relate(() -> ifTrue, condition, Branch.TRUTHY);
      relate(() -> ifFalse, condition, Branch.FALSY);
    }
  }

  /** The array has an item at the index, at once or when a failure has been ruled out. */
  private void rememberIndex(Type result, Outcome array) {
    Type index = Types.remove(Types.removeNull(result), Types.FALSE);
    Key item = index.isNever() ? null : KnownIndexes.itemKey(array, variable, state);
    if (item == null) {
      return;
    }
    if (index.equals(result)) {
      state = state.bind(item, KnownIndexes.item(array, index));
      return;
    }
    List<Implication.Guard> found = List.of(new Implication.Guard(variable, index));
    state = state.imply(new Implication(found, item, KnownIndexes.item(array, index)));
    relate(() -> index, Narrowings.is(flow, array, Types.NON_EMPTY_ARRAY), array.after());
  }

  private void relate(Supplier<Type> variableType, Outcome condition, Branch branch) {
    relate(variableType, flow.narrow(condition, branch), condition.after());
  }

  private void relate(Supplier<Type> variableType, Narrowing narrowing, State evaluated) {
    Map<Key, Binding> results = Narrowings.variablesAfter(narrowing, evaluated);
    if (!results.isEmpty()) {
      for (Implication implication : Implication.allOf(variable, variableType.get(), results)) {
        state = state.imply(implication);
      }
    }
  }
}
