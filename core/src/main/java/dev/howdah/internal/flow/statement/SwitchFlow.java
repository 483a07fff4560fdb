package dev.howdah.internal.flow.statement;

import dev.howdah.internal.flow.Completion;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.narrowing.ComparisonNarrowing;
import dev.howdah.internal.flow.narrowing.ConstantCases;
import dev.howdah.internal.flow.narrowing.Refinement;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.php.ast.SwitchCase;
import dev.howdah.php.ast.SwitchStmt;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code switch}, with fall-through. */
public final class SwitchFlow {
  private SwitchFlow() {}

  public static Completion execute(Flow flow, SwitchStmt statement, State before) {
    Outcome subject = flow.evaluate(statement.subject(), before);
    List<SwitchCase> cases = statement.cases();

    // PHP tries every case before it takes the default, wherever that stands.
    @Nullable State[] matched = new State[cases.size()];
    State rest = subject.after();
    ConstantCases constants = new ConstantCases(flow, InfixOperator.EQUAL, subject, cases.size());
    boolean hasDefault = false;
    for (int i = 0; i < matched.length; i++) {
      flow.visit(cases.get(i), rest);
      Expr expr = cases.get(i).condition();
      hasDefault = hasDefault || expr == null;
      if (expr != null && constants.defer(subject, expr, rest)) {
        matched[i] = constants.matched(subject, flow.evaluate(expr, rest));
      } else if (expr != null) {
        rest = constants.without(subject, constants.takeDeferred(), rest);
        subject = Refinement.current(subject, rest);
        Outcome condition = flow.evaluate(expr, rest);
        matched[i] = branch(flow, subject, condition, true);
        rest = branch(flow, subject, condition, false);
        subject = Refinement.current(subject, rest);
      }
    }

    rest = constants.without(subject, constants.takeDeferred(), rest);
    boolean exhaustive = hasDefault || Refinement.current(subject, rest).type().isNever();
    return bodies(flow, cases, matched, rest, exhaustive);
  }

  private static Completion bodies(
      Flow flow,
      List<SwitchCase> cases,
      @Nullable State[] matched,
      State rest,
      boolean exhaustive) {
    List<Completion.Jump> jumps = new ArrayList<>();
    List<State> breaks = new ArrayList<>();
    State falling = null;
    for (int i = 0; i < matched.length; i++) {
      Completion completion =
          flow.execute(
              cases.get(i).body(), Objects.requireNonNullElse(matched[i], rest).merge(falling));
      falling = completion.fallThrough();
      for (Completion.Jump jump : completion.jumps()) {
        if (jump.levels() == 1) {
          breaks.add(jump.state());
        }
      }
      jumps.addAll(completion.outerJumps());
    }
    State after =
        State.join(falling, State.joinAll(breaks, (earlier, later) -> later.merge(earlier)));
    if (!exhaustive) {
      after = rest.merge(after);
    }
    return Completion.of(after != null ? after : rest, after == null, jumps);
  }

  private static State branch(Flow flow, Outcome subject, Outcome condition, boolean matches) {
    return ComparisonNarrowing.ofCase(flow, InfixOperator.EQUAL, subject, condition, matches);
  }
}
