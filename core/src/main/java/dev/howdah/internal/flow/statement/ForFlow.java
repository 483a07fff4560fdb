package dev.howdah.internal.flow.statement;

import dev.howdah.internal.flow.Completion;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ForStmt;
import dev.howdah.types.Trinary;
import java.util.List;

/** {@code for}. */
public final class ForFlow {
  /** The conditions, evaluated once; only the last one decides. */
  private record Test(Trinary truth, State passed, State failed) {}

  private final Flow flow;
  private final ForStmt loop;

  private ForFlow(Flow flow, ForStmt loop) {
    this.flow = flow;
    this.loop = loop;
  }

  public static Completion execute(Flow flow, ForStmt loop, State before) {
    return new ForFlow(flow, loop).execute(before);
  }

  private Completion execute(State before) {
    State entry = run(loop.init(), before);
    Test first = flow.trial(() -> test(entry));
    State head =
        first.truth.no()
            ? entry
            : FixedPoint.head(
                flow,
                entry,
                start -> {
                  State end = flow.execute(loop.body(), test(start).passed).nextIteration();
                  return end == null ? null : run(loop.steps(), end);
                });
    Test repeated = test(head);
    Completion body = flow.execute(loop.body(), repeated.passed);
    State end = body.nextIteration();
    State stepped = run(loop.steps(), end != null ? end : body.state());

    State skipped = flow.options().keepLoopInitialAssignments() ? first.failed : before;
    if (first.truth.no()) {
      return Completion.normal(skipped);
    }
    // Within another loop's trial this one is walked once, so its condition has only been seen to
    // start true.
    boolean endless =
        repeated.truth.yes() && (!flow.isInLoopTrial() || loop.conditions().isEmpty());
    State after = end == null || endless ? null : flow.trial(() -> test(end.widen(stepped)).failed);
    after = State.join(after, body.breaks());
    if (!first.truth.yes() || (after != null && !flow.options().keepLoopInitialAssignments())) {
      after = State.join(after, skipped);
    }
    return body.asLoop(after);
  }

  private Test test(State before) {
    List<Expr> conditions = loop.conditions();
    if (conditions.isEmpty()) {
      return new Test(Trinary.YES, before, before);
    }
    Outcome last =
        flow.evaluate(
            conditions.get(conditions.size() - 1),
            run(conditions.subList(0, conditions.size() - 1), before));
    return new Test(flow.truthOf(last), flow.when(last, true), flow.when(last, false));
  }

  private State run(List<Expr> exprs, State before) {
    State state = before;
    for (Expr expr : exprs) {
      flow.roles().markUnused(expr);
      state = flow.pass(expr, state);
    }
    return state;
  }
}
