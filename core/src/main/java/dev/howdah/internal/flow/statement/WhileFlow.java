package dev.howdah.internal.flow.statement;

import dev.howdah.internal.flow.Completion;
import dev.howdah.internal.flow.Events;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.DoWhileStmt;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.WhileStmt;
import dev.howdah.types.Trinary;
import org.jspecify.annotations.Nullable;

/** {@code while} and {@code do}-{@code while}. */
public final class WhileFlow {
  private record Walk(Outcome condition, Completion body, @Nullable State next)
      implements FixedPoint.Iteration {}

  private WhileFlow() {}

  public static Completion execute(Flow flow, WhileStmt loop, State before) {
    Outcome first = flow.trial(() -> flow.evaluate(loop.condition(), before));
    Trinary enters = flow.truthOf(first);
    State skipped = flow.when(first, false);
    Walk last =
        enters.no()
            ? walk(flow, loop, before)
            : FixedPoint.walk(flow, loop, before, head -> walk(flow, loop, head));
    reportExits(flow, loop, last);
    if (enters.no()) {
      return Completion.normal(skipped);
    }
    State next = last.next;
    State ended =
        next == null || FixedPoint.isEndless(flow, last.condition)
            ? null
            : flow.trial(() -> flow.when(flow.evaluate(loop.condition(), next), false));
    State after = State.join(ended, last.body.breaks());
    if (!enters.yes()) {
      after =
          State.join(
              after, flow.options().keepLoopInitialAssignments() ? skipped : skipped.merge(before));
    }
    return last.body.asLoop(after);
  }

  private static Walk walk(Flow flow, WhileStmt loop, State head) {
    Outcome condition = flow.evaluate(loop.condition(), head);
    Completion body = flow.execute(loop.body(), flow.when(condition, true));
    return new Walk(condition, body, body.nextIteration());
  }

  public static Completion execute(Flow flow, DoWhileStmt loop, State before) {
    Walk last = FixedPoint.walk(flow, loop, before, head -> walk(flow, loop, head));
    reportExits(flow, loop, last);
    State ended =
        last.body.nextIteration() == null || FixedPoint.isEndless(flow, last.condition)
            ? null
            : flow.when(last.condition, false);
    return last.body.asLoop(State.join(ended, last.body.breaks()));
  }

  private static Walk walk(Flow flow, DoWhileStmt loop, State head) {
    Completion body = flow.execute(loop.body(), head);
    State end = body.nextIteration();
    Outcome condition = flow.evaluate(loop.condition(), end != null ? end : body.state());
    return new Walk(
        condition,
        body,
        end == null || flow.truthOf(condition).no() ? null : flow.when(condition, true));
  }

  private static void reportExits(Flow flow, Stmt loop, Walk last) {
    if (flow.isRecording()) {
      flow.visit(
          new Events.Loop(loop, last.condition.expr(), last.body.exits()), last.condition.before());
    }
  }
}
