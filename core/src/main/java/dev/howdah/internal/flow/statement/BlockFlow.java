package dev.howdah.internal.flow.statement;

import dev.howdah.internal.common.Lists;
import dev.howdah.internal.flow.Completion;
import dev.howdah.internal.flow.Events;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.BlockStmt;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.FunctionDecl;
import dev.howdah.php.ast.GotoStmt;
import dev.howdah.php.ast.HaltCompilerStmt;
import dev.howdah.php.ast.LabelStmt;
import dev.howdah.php.ast.NamespaceStmt;
import dev.howdah.php.ast.NopStmt;
import dev.howdah.php.ast.Stmt;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A sequence of statements. */
public final class BlockFlow {
  private BlockFlow() {}

  public static Completion execute(Flow flow, List<Stmt> block, State before) {
    State state = before;
    List<Completion.Jump> jumps = List.of();
    List<Completion.End> ends = List.of();
    boolean terminated = false;
    for (int i = 0; i < block.size(); i++) {
      Stmt statement = block.get(i);
      if (terminated && !(statement instanceof LabelStmt)) {
        if (isHoisted(statement)) {
          flow.execute(statement, state);
        }
        continue;
      }
      if (statement instanceof LabelStmt label) {
        jumps = new ArrayList<>(jumps);
        state = Objects.requireNonNullElse(arrive(label, terminated ? null : state, jumps), state);
      }
      Completion completion = flow.execute(statement, state);
      state = completion.state();
      jumps = Lists.concat(jumps, completion.jumps());
      terminated = completion.terminates();
      if (terminated || i == block.size() - 1) {
        ends = completion.endsOf(statement);
      }
      if (terminated) {
        reportUnreachable(flow, block.subList(i + 1, block.size()), state);
      }
    }
    return new Completion(state, terminated, jumps, ends);
  }

  /** Joins the ways to a label, and takes those that jump to it out of the list. */
  private static @Nullable State arrive(
      LabelStmt label, @Nullable State falling, List<Completion.Jump> jumps) {
    State state = falling;
    for (Iterator<Completion.Jump> each = jumps.iterator(); each.hasNext(); ) {
      Completion.Jump jump = each.next();
      if (jump.statement() instanceof GotoStmt source
          && source.label().name().equals(label.label().name())) {
        state = State.join(state, jump.state());
        each.remove();
      }
    }
    return state;
  }

  private static boolean isHoisted(Stmt statement) {
    return statement instanceof FunctionDecl
        || statement instanceof ClassDecl
        || statement instanceof NamespaceStmt;
  }

  private static void reportUnreachable(Flow flow, List<Stmt> rest, State state) {
    for (Stmt statement : rest) {
      if (statement instanceof LabelStmt) {
        return;
      }
      boolean runsNothing =
          statement instanceof NopStmt
              || statement instanceof HaltCompilerStmt
              || (isHoisted(statement) && state.frame().node() == null);
      if (!runsNothing) {
        flow.visit(new Events.Unreachable(statement), state);
        return;
      }
    }
  }

  /** Braces that belong to no control structure. */
  public static Completion braces(Flow flow, BlockStmt block, State before) {
    Completion inner = flow.execute(block.body(), before);
    State state = flow.options().keepBlockVariables() ? inner.state() : before.merge(inner.state());
    return new Completion(state, inner.terminates(), inner.jumps(), inner.ends());
  }
}
