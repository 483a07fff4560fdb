package dev.howdah.internal.flow.narrowing;

import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.ClassConstFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.Variable;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Lets a long {@code match} or {@code switch} take its constants from the subject in one step.
 * Taking them one by one would rebuild a large type for each case.
 */
public final class ConstantCases {
  private static final int FEWEST_CASES = 64;

  private final Flow flow;
  private final InfixOperator comparison;
  private final Set<Type> seen = new HashSet<>();
  private final List<Type> pending = new ArrayList<>();

  /** How many more cases can be put off before the subject might be down to one value. */
  private int room;

  public ConstantCases(Flow flow, InfixOperator comparison, Outcome subject, int caseCount) {
    this.flow = flow;
    this.comparison = comparison;
    if (caseCount >= FEWEST_CASES
        && !subject.mayShortCircuit()
        && (subject.expr() instanceof Variable || subject.expr() instanceof PropertyFetch)) {
      int values = subject.type().getFiniteTypes().size();
      room = (values == 0 ? caseCount : values) - 2;
    }
  }

  /** Whether the case is put off, which means that it may or may not match. */
  public boolean defer(Outcome subject, Expr condition, State state) {
    if (room-- <= 0 || !isConstant(condition)) {
      return false;
    }
    Type value = flow.probe(condition, state, null).type();
    boolean deferred =
        isExact(subject.type(), value)
            && seen.add(value)
            && subject.type().isSuperTypeOf(value).yes();
    if (deferred) {
      pending.add(value);
    }
    return deferred;
  }

  private static boolean isConstant(Expr expr) {
    return switch (expr.kind()) {
      case INT_LITERAL, STRING_LITERAL, CONST_FETCH -> true;
      case CLASS_CONST_FETCH -> ((ClassConstFetch) expr).classRef() instanceof Name;
      default -> false;
    };
  }

  /** Whether nothing but the value itself compares equal to it. */
  private boolean isExact(Type subject, Type value) {
    if (comparison == InfixOperator.IDENTICAL) {
      return value.enumCaseName() != null
          || value.intValue() != null
          || value.stringValue() != null;
    }
    return (value.enumCaseName() != null && subject.isObject().yes())
        || (value.intValue() != null && subject.isInteger().yes());
  }

  /** The state in which a deferred case has matched. */
  public State matched(Outcome subject, Outcome condition) {
    return Refinement.apply(
        flow, Narrowings.is(flow, subject, condition.type()), condition.after());
  }

  /** The values that were put off since the last call; {@code never} when there are none. */
  public Type takeDeferred() {
    Type values = Types.union(pending);
    pending.clear();
    return values;
  }

  /** The state in which the subject is none of the values. */
  public State without(Outcome subject, Type values, State state) {
    return values.isNever()
        ? state
        : Refinement.apply(flow, Narrowings.isNot(flow, subject, values), state);
  }
}
