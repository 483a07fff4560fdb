package dev.howdah.internal.flow.expression;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.common.Superglobals;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.Variables;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Variable;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;

/** Reads of variables, by a written or a computed name. */
public final class VariableFlow {
  private VariableFlow() {}

  public static Outcome evaluate(Flow flow, Variable variable, State state) {
    String name = variable.name();
    if (name == null) {
      return byComputedName(
          flow, variable, flow.evaluate(requireNonNull(variable.nameExpr()), state));
    }
    if (Superglobals.includes(name)) {
      flow.impure(
          variable,
          "superglobal",
          flow.roles().isWritten(variable)
              ? "assign to superglobal variable"
              : "access to superglobal variable");
    }
    return flow.outcome(variable, Variables.read(state.keys().variable(name), state), state, state);
  }

  private static Outcome byComputedName(Flow flow, Variable variable, Outcome name) {
    State state = name.after();
    List<Type> types = new ArrayList<>();
    for (String candidate : name.type().getConstantStrings()) {
      types.add(Variables.read(state.keys().variable(candidate), state).type());
    }
    return flow.outcome(
        variable,
        types.isEmpty() ? Types.MIXED : Types.union(types),
        Types.MIXED,
        name.before(),
        state);
  }
}
