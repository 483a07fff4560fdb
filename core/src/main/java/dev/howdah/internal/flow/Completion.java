package dev.howdah.internal.flow;

import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.BreakStmt;
import dev.howdah.php.ast.ContinueStmt;
import dev.howdah.php.ast.GotoStmt;
import dev.howdah.php.ast.LabelStmt;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.Stmt;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of executing statements.
 *
 * @param terminates whether control never reaches what follows; {@code state} is then where it left
 * @param jumps the ways out other than falling through
 * @param ends the last statements of the branches, when the statement is an {@code if}
 */
public record Completion(State state, boolean terminates, List<Jump> jumps, List<End> ends) {
  /**
   * A {@code break}, {@code continue}, {@code goto}, {@code return} or terminating expression.
   *
   * @param levels how many loops a {@code break} or {@code continue} has yet to leave; otherwise 0
   */
  public record Jump(Stmt statement, State state, int levels) {
    public boolean breaksHere() {
      return levels == 1 && statement instanceof BreakStmt;
    }

    public boolean goesTo(LabelStmt label) {
      return statement instanceof GotoStmt jump && jump.label().name().equals(label.label().name());
    }

    public boolean continuesHere() {
      return levels == 1 && statement instanceof ContinueStmt;
    }
  }

  /** The last node of one path. */
  public record End(Node node, State state, boolean terminates) {}

  public static Completion normal(State state) {
    return new Completion(state, false, List.of(), List.of());
  }

  public static Completion of(State state, boolean terminates, List<Jump> jumps) {
    return new Completion(state, terminates, jumps, List.of());
  }

  public static Completion jump(Stmt statement, State state, int levels) {
    return of(state, true, List.of(new Jump(statement, state, levels)));
  }

  /** The state in which control falls through; null when it never does. */
  public @Nullable State fallThrough() {
    return terminates ? null : state;
  }

  /** For a loop's body: the state in which the next iteration begins, if one can. */
  public @Nullable State nextIteration() {
    if (jumps.isEmpty()) {
      return fallThrough();
    }
    List<State> ways = new ArrayList<>();
    if (!terminates) {
      ways.add(state);
    }
    for (Jump jump : jumps) {
      if (jump.continuesHere()) {
        ways.add(jump.state);
      }
    }
    return State.joinAll(ways);
  }

  /** For a loop's body: the merged states of the {@code break}s that leave it, if any. */
  public @Nullable State breaks() {
    List<State> ways = new ArrayList<>(0);
    for (Jump jump : jumps) {
      if (jump.breaksHere()) {
        ways.add(jump.state);
      }
    }
    return State.joinAll(ways);
  }

  /**
   * For a loop's body: the completion of the whole loop.
   *
   * @param after the state in which the loop is left; null when it never is
   */
  public Completion asLoop(@Nullable State after) {
    return of(after != null ? after : state, after == null, outerJumps());
  }

  /** The statements that jump. */
  public List<Stmt> exits() {
    List<Stmt> statements = new ArrayList<>(jumps.size());
    for (Jump jump : jumps) {
      statements.add(jump.statement);
    }
    return statements;
  }

  /** For a loop's body: the jumps that go further than just out of it. */
  public List<Jump> outerJumps() {
    List<Jump> outer = new ArrayList<>();
    for (Jump jump : jumps) {
      if (jump.levels != 1) {
        outer.add(jump.levels == 0 ? jump : new Jump(jump.statement, jump.state, jump.levels - 1));
      }
    }
    return outer;
  }

  /** The ends of the paths through a block; {@code owner} stands in for an empty one. */
  public List<End> endsOf(Node owner) {
    return ends.isEmpty() ? List.of(new End(owner, state, terminates)) : ends;
  }
}
