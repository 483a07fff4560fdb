package dev.howdah.internal.flow.narrowing;

import dev.howdah.internal.flow.BoundCall;
import dev.howdah.internal.flow.Flow;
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
    if (!isTelling(value)) {
      return state;
    }
    StoredConditions stored = new StoredConditions(flow, variable, state);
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

  private void relate(Supplier<Type> variableType, Outcome condition, Branch branch) {
    Map<Key, Binding> results =
        Narrowings.variablesAfter(flow.narrow(condition, branch), condition.after());
    if (!results.isEmpty()) {
      for (Implication implication : Implication.allOf(variable, variableType.get(), results)) {
        state = state.imply(implication);
      }
    }
  }
}
