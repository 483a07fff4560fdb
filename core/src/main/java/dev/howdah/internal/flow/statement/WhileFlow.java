package dev.howdah.internal.flow.statement;

import dev.howdah.internal.flow.Completion;
import dev.howdah.internal.flow.Events;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.ConstFetch;
import dev.howdah.php.ast.DoWhileStmt;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.WhileStmt;
import dev.howdah.types.Trinary;
import org.jspecify.annotations.Nullable;

/** {@code while} and {@code do}-{@code while}. */
public final class WhileFlow {
  private WhileFlow() {}

  public static Completion execute(Flow flow, WhileStmt loop, State before) {
    Outcome first = flow.trial(() -> flow.evaluate(loop.condition(), before));
    Trinary enters = flow.truthOf(first);
    State skipped = flow.when(first, false);
    State head =
        enters.no() ? before : FixedPoint.head(flow, before, start -> iterate(flow, loop, start));
    Outcome condition = flow.evaluate(loop.condition(), head);
    Completion body = flow.execute(loop.body(), flow.when(condition, true));
    reportExits(flow, loop, loop.condition(), body, head);
    if (enters.no()) {
      return Completion.normal(skipped);
    }
    State next = body.nextIteration();
    State ended =
        next == null || isEndless(flow, condition)
            ? null
            : flow.trial(() -> flow.when(flow.evaluate(loop.condition(), next), false));
    State after = State.join(ended, body.breaks());
    if (!enters.yes()) {
      after =
          State.join(
              after, flow.options().keepLoopInitialAssignments() ? skipped : skipped.merge(before));
    }
    return body.asLoop(after);
  }

  private static @Nullable State iterate(Flow flow, WhileStmt loop, State start) {
    return flow.execute(loop.body(), flow.when(flow.evaluate(loop.condition(), start), true))
        .nextIteration();
  }

  public static Completion execute(Flow flow, DoWhileStmt loop, State before) {
    State head = FixedPoint.head(flow, before, start -> iterate(flow, loop, start));
    Completion body = flow.execute(loop.body(), head);
    State next = body.nextIteration();
    Outcome condition = flow.evaluate(loop.condition(), next != null ? next : body.state());
    reportExits(flow, loop, loop.condition(), body, condition.before());
    State ended = next == null || isEndless(flow, condition) ? null : flow.when(condition, false);
    return body.asLoop(State.join(ended, body.breaks()));
  }

  private static @Nullable State iterate(Flow flow, DoWhileStmt loop, State start) {
    State end = flow.execute(loop.body(), start).nextIteration();
    Outcome again = end == null ? null : flow.evaluate(loop.condition(), end);
    return again == null || flow.truthOf(again).no() ? null : flow.when(again, true);
  }

  /**
   * Within another loop's trial this one is walked once, so only a constant is known to stay true.
   */
  private static boolean isEndless(Flow flow, Outcome condition) {
    return flow.truthOf(condition).yes()
        && (!flow.isInLoopTrial() || condition.expr() instanceof ConstFetch);
  }

  private static void reportExits(
      Flow flow, Stmt loop, Expr condition, Completion body, State state) {
    if (flow.isRecording()) {
      flow.visit(new Events.Loop(loop, condition, body.exits()), state);
    }
  }
}
