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
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Narrowing through {@code &&}, {@code ||} and {@code ?:}, and through variables that hold them.
 */
public final class LogicalNarrowing {
  private LogicalNarrowing() {}

  /** {@code left && right} when {@code isAnd}, and otherwise {@code left || right}. */
  static Narrowing junction(Flow flow, Outcome left, Outcome right, boolean isAnd, boolean truthy) {
    Branch branch = Branch.of(truthy);
    Narrowing first = flow.narrow(left, branch);
    Narrowing second = flow.narrow(right, branch);
    if (isAnd == truthy) {
      return first.and(second);
    }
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
        .forEach((guard, binding) -> imply(guard, binding.type(), results, implications));
  }

  static Narrowing ternary(Flow flow, Outcome whole, Ternary ternary, boolean truthy) {
    Outcome condition = whole.part(ternary.condition());
    Outcome ifFalse = whole.part(ternary.ifFalse());
    Expr middle = ternary.ifTrue();
    if (middle == null) {
      return junction(flow, condition, ifFalse, false, truthy);
    }
    Outcome ifTrue = whole.part(middle);
    if (cannotBe(ifFalse, true)) {
      return junction(flow, condition, ifTrue, true, truthy);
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

  /** After {@code $variable = value}: what the variable's later narrowing will reveal. */
  public static State remember(Flow flow, Key variable, Outcome value, State state) {
    if (value.expr() instanceof Assign inner) {
      return remember(flow, variable, value.part(inner.value()), state);
    }
    List<Implication> implications = new ArrayList<>();
    if (value.expr() instanceof Ternary ternary) {
      rememberChoice(flow, variable, value, ternary, implications);
    }
    if (isTelling(value) && value.type().toBoolean().isTrue().maybe()) {
      Map<Key, Binding> ifTruthy =
          Narrowings.variablesAfter(flow.narrow(value, Branch.TRUTHY), value.after());
      Map<Key, Binding> ifFalsy =
          Narrowings.variablesAfter(flow.narrow(value, Branch.FALSY), value.after());
      if (!ifTruthy.isEmpty()) {
        imply(variable, Types.removeFalsy(value.type()), ifTruthy, implications);
      }
      if (!ifFalsy.isEmpty()) {
        imply(variable, Types.removeTruthy(value.type()), ifFalsy, implications);
      }
    }
    State result = state;
    for (Implication implication : implications) {
      result = result.imply(implication);
    }
    return result;
  }

  private static void rememberChoice(
      Flow flow, Key variable, Outcome value, Ternary ternary, List<Implication> implications) {
    Outcome condition = value.part(ternary.condition());
    Expr middle = ternary.ifTrue();
    Type ifTrue = middle == null ? Types.removeFalsy(condition.type()) : value.part(middle).type();
    Type ifFalse = value.part(ternary.ifFalse()).type();
    if (ifTrue.isSuperTypeOf(ifFalse).no() && ifFalse.isSuperTypeOf(ifTrue).no()) {
      imply(
          variable,
          ifTrue,
          Narrowings.variablesAfter(flow.narrow(condition, Branch.TRUTHY), condition.after()),
          implications);
      imply(
          variable,
          ifFalse,
          Narrowings.variablesAfter(flow.narrow(condition, Branch.FALSY), condition.after()),
          implications);
    }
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

  private static void imply(
      Key guard, Type guardType, Map<Key, Binding> results, List<Implication> implications) {
    List<Implication.Guard> guards = List.of(new Implication.Guard(guard, guardType));
    results.forEach(
        (target, result) -> {
          if (target != guard) {
            implications.add(new Implication(guards, target, result));
          }
        });
  }
}
