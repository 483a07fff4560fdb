package dev.howdah.internal.flow.narrowing;

import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Narrowing;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Implication;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Ternary;
import dev.howdah.scope.Branch;
import dev.howdah.types.Trinary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Narrowing through {@code &&}, {@code ||} and {@code ?:}. */
final class LogicalNarrowing {
  private LogicalNarrowing() {}

  static Narrowing and(Flow flow, Outcome left, Outcome right, boolean truthy) {
    return truthy ? both(flow, left, right, true) : either(flow, left, right, false);
  }

  static Narrowing or(Flow flow, Outcome left, Outcome right, boolean truthy) {
    return truthy ? either(flow, left, right, true) : both(flow, left, right, false);
  }

  private static Narrowing both(Flow flow, Outcome left, Outcome right, boolean truthy) {
    return flow.narrow(left, Branch.of(truthy)).and(flow.narrow(right, Branch.of(truthy)));
  }

  private static Narrowing either(Flow flow, Outcome left, Outcome right, boolean truthy) {
    Narrowing first = flow.narrow(left, Branch.of(truthy));
    Narrowing second = flow.narrow(right, Branch.of(truthy));
    if (cannotBe(left, truthy)) {
      return second;
    }
    if (cannotBe(right, truthy)) {
      return first;
    }
    Narrowing either = Narrowings.either(first, left.after(), second, right.after());
    List<Implication> implications = new ArrayList<>();
    otherwise(flow, left, right, truthy, implications);
    otherwise(flow, right, left, truthy, implications);
    return implications.isEmpty() ? either : new Narrowing(either.entries(), implications);
  }

  private static boolean cannotBe(Outcome condition, boolean truthy) {
    return condition.type().toBoolean().isTrue() == Trinary.of(!truthy);
  }

  /** One of two operands has this truth: so if {@code one} turns out not to, {@code other} does. */
  private static void otherwise(
      Flow flow, Outcome one, Outcome other, boolean truthy, List<Implication> implications) {
    Map<Key, Binding> results =
        Narrowings.variablesAfter(flow.narrow(other, Branch.of(truthy)), other.after());
    if (results.isEmpty()) {
      return;
    }
    Narrowing opposite = flow.narrow(one, Branch.of(!truthy));
    if (opposite.entries().size() != 1
        || flow.narrow(one, Branch.of(truthy)).entries().size() != 1) {
      return;
    }
    Narrowings.variablesAfter(opposite, one.after())
        .forEach(
            (guard, binding) ->
                implications.addAll(Implication.allOf(guard, binding.type(), results)));
  }

  static Narrowing ternary(Flow flow, Outcome whole, Ternary ternary, boolean truthy) {
    Outcome condition = whole.part(ternary.condition());
    Outcome ifFalse = whole.part(ternary.ifFalse());
    Expr middle = ternary.ifTrue();
    if (middle == null) {
      return or(flow, condition, ifFalse, truthy);
    }
    Outcome ifTrue = whole.part(middle);
    if (cannotBe(ifFalse, true)) {
      return and(flow, condition, ifTrue, truthy);
    }
    Narrowing first =
        flow.narrow(condition, Branch.TRUTHY).and(flow.narrow(ifTrue, Branch.of(truthy)));
    Narrowing second =
        flow.narrow(condition, Branch.FALSY).and(flow.narrow(ifFalse, Branch.of(truthy)));
    if (cannotBe(ifFalse, truthy)) {
      return first;
    }
    return cannotBe(ifTrue, truthy)
        ? second
        : Narrowings.either(first, condition.after(), second, condition.after());
  }
}
