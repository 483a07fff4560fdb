package dev.howdah.internal.flow.statement;

import dev.howdah.internal.flow.Completion;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.ElseClause;
import dev.howdah.php.ast.ElseIfClause;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.IfStmt;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.Stmt;
import dev.howdah.types.Trinary;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code if}, {@code elseif} and {@code else}. A branch that cannot run is checked, but has no
 * effect.
 */
public final class IfFlow {
  private final Flow flow;
  private final List<Completion.Jump> jumps = new ArrayList<>(0);
  private final List<Completion.End> ends = new ArrayList<>(2);
  private @Nullable State after;

  /** Whether an earlier condition is always true. */
  private boolean decided;

  private IfFlow(Flow flow) {
    this.flow = flow;
  }

  public static Completion execute(Flow flow, IfStmt statement, State before) {
    IfFlow branches = new IfFlow(flow);
    State rest = branches.conditional(statement, statement.condition(), statement.body(), before);
    for (ElseIfClause clause : statement.elseIfs()) {
      flow.visit(clause, rest);
      rest = branches.conditional(clause, clause.condition(), clause.body(), rest);
    }
    ElseClause otherwise = statement.elseClause();
    if (otherwise != null) {
      flow.visit(otherwise, rest);
    }
    branches.branch(
        otherwise != null ? otherwise : statement,
        otherwise != null ? otherwise.body() : List.of(),
        rest,
        !branches.decided);
    State after = branches.after;
    return new Completion(
        after != null ? after : rest, after == null, branches.jumps, branches.ends);
  }

  private State conditional(Node owner, Expr expr, List<Stmt> body, State state) {
    Outcome condition = flow.evaluate(expr, state);
    Trinary truth = flow.truthOf(condition);
    branch(owner, body, flow.when(condition, true), !decided && !truth.no());
    decided = decided || truth.yes();
    return flow.when(condition, false);
  }

  private void branch(Node owner, List<Stmt> body, State state, boolean reachable) {
    int thrown = flow.effects().thrown().size();
    Completion completion = flow.execute(body, state);
    if (!reachable) {
      flow.effects().takeThrown(thrown);
      return;
    }
    jumps.addAll(completion.jumps());
    Node last = body.isEmpty() ? owner : body.get(body.size() - 1);
    ends.add(new Completion.End(last, completion.state(), completion.terminates()));
    after = State.join(completion.fallThrough(), after);
  }
}
