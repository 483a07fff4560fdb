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
import java.util.ArrayList;
import java.util.List;

/** {@code while} and {@code do}-{@code while}. */
public final class WhileFlow {
  private WhileFlow() {}

  public static Completion execute(Flow flow, WhileStmt loop, State before) {
    Outcome first = flow.trial(() -> flow.evaluate(loop.condition(), before));
    Trinary enters = flow.truthOf(first);
    State skipped = flow.when(first, false);
    State head =
        enters.no()
            ? before
            : FixedPoint.head(
                flow,
                before,
                start ->
                    flow.execute(
                            loop.body(), flow.when(flow.evaluate(loop.condition(), start), true))
                        .nextIteration());
    Outcome condition = flow.evaluate(loop.condition(), head);
    boolean endless =
        flow.truthOf(condition).yes()
            && (!flow.isInLoopTrial() || loop.condition() instanceof ConstFetch);
    Completion body = flow.execute(loop.body(), flow.when(condition, true));
    reportExits(flow, loop, loop.condition(), body, head);
    if (enters.no()) {
      return Completion.normal(skipped);
    }

    State next = body.nextIteration();
    State after =
        next == null || endless
            ? null
            : flow.trial(() -> flow.when(flow.evaluate(loop.condition(), next), false));
    after = State.join(after, body.breaks());
    if (!enters.yes()) {
      after =
          State.join(
              after, flow.options().keepLoopInitialAssignments() ? skipped : skipped.merge(before));
    }
    return Completion.of(after != null ? after : body.state(), after == null, body.outerJumps());
  }

  public static Completion execute(Flow flow, DoWhileStmt loop, State before) {
    State head =
        FixedPoint.head(
            flow,
            before,
            start -> {
              State end = flow.execute(loop.body(), start).nextIteration();
              Outcome again = end == null ? null : flow.evaluate(loop.condition(), end);
              return again == null || flow.truthOf(again).no() ? null : flow.when(again, true);
            });
    Completion body = flow.execute(loop.body(), head);
    State next = body.nextIteration();
    Outcome condition = flow.evaluate(loop.condition(), next != null ? next : body.state());
    reportExits(flow, loop, loop.condition(), body, condition.before());
    boolean endless =
        flow.truthOf(condition).yes()
            && (!flow.isInLoopTrial() || loop.condition() instanceof ConstFetch);
    State after =
        State.join(next == null || endless ? null : flow.when(condition, false), body.breaks());
    return Completion.of(after != null ? after : body.state(), after == null, body.outerJumps());
  }

  private static void reportExits(
      Flow flow, Stmt loop, Expr condition, Completion body, State state) {
    if (flow.isRecording()) {
      List<Stmt> exits = new ArrayList<>();
      for (Completion.Jump jump : body.jumps()) {
        exits.add(jump.statement());
      }
      flow.visit(new Events.Loop(loop, condition, exits), state);
    }
  }
}
