package dev.howdah.internal.flow.expression;

import static java.util.Objects.requireNonNull;

import dev.howdah.event.MatchOutcome;
import dev.howdah.internal.flow.Events;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.narrowing.ComparisonNarrowing;
import dev.howdah.internal.flow.narrowing.ConstantCases;
import dev.howdah.internal.flow.narrowing.Refinement;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.php.ast.Match;
import dev.howdah.php.ast.MatchArm;
import dev.howdah.reflection.internal.InfixTypes;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** {@code match}: each arm sees what the arms before it have left of the subject. */
public final class MatchFlow {
  private final Flow flow;
  private final List<MatchOutcome.Test> tests = new ArrayList<>();
  private final List<Outcome> results = new ArrayList<>();

  /** The subject, with the type that is still unmatched. */
  private Outcome subject;

  /** The state in which no condition so far has matched. */
  private State rest;

  /** Whether an earlier condition always matches. */
  private boolean exhausted;

  /** See {@link #without}. */
  private final Set<Type> matchedTuples = new HashSet<>();

  private final ConstantCases constants;

  private MatchFlow(Flow flow, Match match, Outcome subject) {
    int count = 0;
    for (MatchArm arm : match.arms()) {
      count += arm.isDefault() ? 0 : arm.conditions().size();
    }
    constants = new ConstantCases(flow, InfixOperator.IDENTICAL, subject, count);
    this.flow = flow;
    this.subject = subject;
    rest = subject.after();
  }

  public static Outcome evaluate(Flow flow, Match match, State before) {
    return new MatchFlow(flow, match, flow.evaluate(match.subject(), before)).arms(match);
  }

  private Outcome arms(Match match) {
    State start = rest;
    MatchArm fallback = null;
    for (MatchArm arm : match.arms()) {
      flow.visit(arm, rest);
      if (arm.isDefault()) {
        fallback = arm;
      } else {
        conditional(arm);
      }
    }
    settle();
    Type remaining = exhausted ? Types.NEVER : subject.type();
    if (fallback != null) {
      body(fallback, rest, !exhausted);
    } else if (!remaining.isNever()) {
      flow.mayThrow(match, rest, flow.reflection().objectType("UnhandledMatchError"));
    }
    flow.visit(new Events.Matched(match, tests, remaining), start);
    return join(match, start);
  }

  private void conditional(MatchArm arm) {
    State entered = null;
    boolean reachable = false;
    for (Expr expr : arm.conditions()) {
      if (!exhausted && constants.defer(subject, expr, rest)) {
        tests.add(new Events.MatchTest(arm, expr, subject.type(), Trinary.MAYBE, Trinary.MAYBE));
        entered = State.join(entered, constants.matched(subject, flow.evaluate(expr, rest)));
        reachable = true;
        continue;
      }
      settle();
      Outcome condition = flow.evaluate(expr, rest);
      Trinary matches = identical(subject.type(), condition.type());
      tests.add(
          new Events.MatchTest(
              arm,
              expr,
              subject.type(),
              matches,
              identical(subject.nativeType(), condition.nativeType())));
      reachable = reachable || (!exhausted && !matches.no());
      entered = State.join(entered, branch(condition, true));
      rest = branch(condition, false);
      exhausted = exhausted || matches.yes();
      subject = unmatched(condition);
    }
    body(arm, requireNonNull(entered), reachable);
  }

  /** Takes the constants that were put off from the subject. */
  private void settle() {
    Type values = constants.takeDeferred();
    if (!values.isNever()) {
      rest = constants.without(subject, values, rest);
      Outcome now = Refinement.current(subject, rest);
      subject = now.typed(now.value().map(type -> Types.remove(type, values)));
    }
  }

  private State branch(Outcome condition, boolean matches) {
    return ComparisonNarrowing.ofCase(flow, InfixOperator.IDENTICAL, subject, condition, matches);
  }

  private Outcome unmatched(Outcome condition) {
    List<Type> values = condition.type().getFiniteTypes();
    Outcome now = Refinement.current(subject, rest);
    return values.size() != 1
        ? now
        : now.typed(now.value().map(type -> without(type, values.get(0))));
  }

  /**
   * A tuple such as {@code array{bool, bool}} is taken apart into its values, since no shape can
   * leave one out.
   */
  private Type without(Type type, Type value) {
    List<Type> tuples =
        value.isConstantArray().yes() && type.isConstantArray().yes()
            ? type.getFiniteTypes()
            : List.of();
    if (tuples.isEmpty()) {
      return Types.remove(type, value);
    }
    matchedTuples.add(value);
    return matchedTuples.containsAll(tuples) ? Types.NEVER : Types.remove(type, value);
  }

  private Trinary identical(Type left, Type right) {
    return InfixTypes.apply(InfixOperator.IDENTICAL, left, right, flow.phpVersion()).isTrue();
  }

  private void body(MatchArm arm, State state, boolean reachable) {
    flow.roles().markUnused(arm.body());
    Outcome value = flow.evaluate(arm.body(), state);
    if (reachable) {
      results.add(value);
    }
  }

  private Outcome join(Match match, State start) {
    List<Type> types = new ArrayList<>();
    List<Type> nativeTypes = new ArrayList<>();
    List<State> ends = new ArrayList<>();
    boolean changed = false;
    boolean allVoid = !results.isEmpty();
    for (Outcome result : results) {
      types.add(result.type());
      nativeTypes.add(result.nativeType());
      changed = changed || result.terminates() || result.after() != result.before();
      allVoid = allVoid && (result.isVoid() || result.terminates());
    }
    for (Outcome result : changed ? results : List.<Outcome>of()) {
      if (!result.terminates()) {
        ends.add(result.after());
      }
    }
    State after = State.joinAll(ends);
    Type type = after == null && changed ? Types.EXPLICIT_NEVER : Types.union(types);
    return flow.outcome(
            match, type, Types.union(nativeTypes), subject.before(), after == null ? start : after)
        .voidIf(allVoid && !type.isNever());
  }
}
