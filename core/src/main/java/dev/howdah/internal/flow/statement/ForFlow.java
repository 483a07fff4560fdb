package dev.howdah.internal.flow.statement;

import dev.howdah.internal.flow.Completion;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ForStmt;
import dev.howdah.types.Trinary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code for}. */
public final class ForFlow {
  /** The conditions, evaluated once; only the last one decides. */
  private record Test(Trinary truth, boolean isEndless, State passed, State failed) {}

  /** The body ends in {@code end}, and the steps lead from there to {@code next}. */
  private record Walk(Test test, Completion body, @Nullable State end, @Nullable State next)
      implements FixedPoint.Iteration {}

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
    Walk last = first.truth.no() ? walk(entry) : FixedPoint.walk(flow, loop, entry, this::walk);
    State skipped = flow.options().keepLoopInitialAssignments() ? first.failed : before;
    if (first.truth.no()) {
      return Completion.normal(skipped);
    }
    State end = last.end;
    State next = last.next;
    State after =
        end == null || next == null || last.test.isEndless
            ? null
            : flow.trial(() -> test(end.widen(next)).failed);
    after = State.join(after, last.body.breaks());
    if (!first.truth.yes() || (after != null && !flow.options().keepLoopInitialAssignments())) {
      after = State.join(after, skipped);
    }
    return last.body.asLoop(after);
  }

  private Walk walk(State head) {
    Test test = test(head);
    Completion body = flow.execute(loop.body(), test.passed);
    State end = body.nextIteration();
    State stepped = run(loop.steps(), end != null ? end : body.state());
    return new Walk(test, body, end, end == null ? null : stepped);
  }

  private Test test(State before) {
    List<Expr> conditions = loop.conditions();
    if (conditions.isEmpty()) {
      return new Test(Trinary.YES, true, before, before);
    }
    Outcome last =
        flow.evaluate(
            conditions.get(conditions.size() - 1),
            run(conditions.subList(0, conditions.size() - 1), before));
    return new Test(
        flow.truthOf(last),
        FixedPoint.isEndless(flow, last),
        flow.when(last, true),
        flow.when(last, false));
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
