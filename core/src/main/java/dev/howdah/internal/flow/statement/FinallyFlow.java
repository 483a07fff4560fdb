package dev.howdah.internal.flow.statement;

import dev.howdah.internal.common.Lists;
import dev.howdah.internal.flow.Completion;
import dev.howdah.internal.flow.Effects;
import dev.howdah.internal.flow.Events;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.ExpressionStmt;
import dev.howdah.php.ast.FinallyClause;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.Throw;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** {@code finally}, which is checked for every way into it but goes on only from the normal one. */
final class FinallyFlow {
  private FinallyFlow() {}

  /**
   * Runs the clause after {@code guarded}, whose throw points are in the log from {@code mark} on.
   */
  static Completion execute(Flow flow, FinallyClause clause, Completion guarded, int mark) {
    // A trial pass takes the normal way alone, or nested clauses would double the work at each
    // level.
    State entered =
        flow.isRecording() || guarded.terminates()
            ? anyWayIn(flow, guarded, mark)
            : guarded.state();
    flow.visit(clause, entered);
    Completion checked = flow.execute(clause.body(), entered);
    if (!checked.jumps().isEmpty()) {
      flow.visit(new Events.Finally(clause, guarded.exits(), checked.exits()), entered);
    }
    boolean terminates = guarded.terminates() || checked.terminates();
    State after =
        terminates || entered == guarded.state()
            ? checked.state()
            : stateAfter(flow, clause, guarded.state());
    return Completion.of(
        after,
        terminates,
        Lists.concat(passThrough(flow, clause, guarded.jumps()), checked.jumps()));
  }

  /**
   * A {@code break} or {@code continue} runs the clause on its way out. Where clauses nest, that
   * would multiply the work at each level.
   */
  private static List<Completion.Jump> passThrough(
      Flow flow, FinallyClause clause, List<Completion.Jump> jumps) {
    List<Completion.Jump> passed = new ArrayList<>(jumps.size());
    for (Completion.Jump jump : jumps) {
      passed.add(
          jump.levels() == 0 || holdsAnother(clause)
              ? jump
              : new Completion.Jump(
                  jump.statement(), stateAfter(flow, clause, jump.state()), jump.levels()));
    }
    return passed;
  }

  private static boolean holdsAnother(Node node) {
    boolean[] found = {false};
    node.forEachChild(
        child -> found[0] = found[0] || child instanceof FinallyClause || holdsAnother(child));
    return found[0];
  }

  private static State stateAfter(Flow flow, FinallyClause clause, State entered) {
    return flow.trial(() -> flow.execute(clause.body(), entered)).state();
  }

  private static State anyWayIn(Flow flow, Completion guarded, int mark) {
    List<State> ways = new ArrayList<>();
    if (!guarded.terminates()) {
      ways.add(guarded.state());
    }
    for (Completion.Jump jump : guarded.jumps()) {
      // A throw that was not caught is among the throw points.
      if (!(jump.statement() instanceof ExpressionStmt statement
          && statement.expr() instanceof Throw)) {
        ways.add(jump.state());
      }
    }
    List<Effects.Thrown> thrown = flow.effects().thrown();
    for (int i = mark; i < thrown.size(); i++) {
      ways.add(thrown.get(i).state());
    }
    return Objects.requireNonNullElse(State.joinAll(ways), guarded.state());
  }
}
