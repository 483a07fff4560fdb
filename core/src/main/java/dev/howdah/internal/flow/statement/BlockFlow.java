package dev.howdah.internal.flow.statement;

import dev.howdah.internal.common.Lists;
import dev.howdah.internal.flow.Completion;
import dev.howdah.internal.flow.Events;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.BlockStmt;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.FunctionDecl;
import dev.howdah.php.ast.HaltCompilerStmt;
import dev.howdah.php.ast.LabelStmt;
import dev.howdah.php.ast.NamespaceStmt;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.NopStmt;
import dev.howdah.php.ast.Stmt;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A sequence of statements, with the labels in it. */
public final class BlockFlow {
  private final Flow flow;

  /** Whether PHP declares the block's functions and classes before it runs any of it. */
  private final boolean hoistsDeclarations;

  private State state;
  private List<Completion.Jump> jumps;
  private List<Completion.End> ends = List.of();
  private boolean terminated;

  private BlockFlow(
      Flow flow, boolean hoistsDeclarations, State state, List<Completion.Jump> jumps) {
    this.flow = flow;
    this.hoistsDeclarations = hoistsDeclarations;
    this.state = state;
    this.jumps = jumps;
  }

  public static Completion execute(Flow flow, List<Stmt> block, State before) {
    return new BlockFlow(flow, false, before, List.of()).run(block);
  }

  /** The statements of a file or a namespace. */
  public static Completion executeTopLevel(Flow flow, List<Stmt> block, State before) {
    return new BlockFlow(flow, true, before, List.of()).run(block);
  }

  /** Braces that belong to no control structure. */
  public static Completion braces(Flow flow, BlockStmt block, State before) {
    Completion inner =
        new BlockFlow(flow, before.frame().node() == null, before, List.of()).run(block.body());
    State state = flow.options().keepBlockVariables() ? inner.state() : before.merge(inner.state());
    return new Completion(state, inner.terminates(), inner.jumps(), inner.ends());
  }

  private Completion run(List<Stmt> block) {
    List<LabelStmt> labels = List.of();
    for (int i = 0; i < block.size(); i++) {
      Stmt statement = block.get(i);
      if (statement instanceof LabelStmt label) {
        labels = Lists.concat(labels, List.of(label));
        arrive(label, block.subList(i + 1, block.size()));
      }
      if (!terminated) {
        step(block, i);
      } else if (isDeclaration(statement)) {
        flow.execute(statement, state);
      }
    }
    // The jumps back are already in the state at their label.
    labels.forEach(this::takeJumpsTo);
    return new Completion(state, terminated, jumps, ends);
  }

  private void step(List<Stmt> block, int index) {
    Stmt statement = block.get(index);
    Completion completion = flow.execute(statement, state);
    state = completion.state();
    jumps = Lists.concat(jumps, completion.jumps());
    terminated = completion.terminates();
    if (terminated || index == block.size() - 1) {
      ends = completion.endsOf(statement);
    }
    if (terminated) {
      reportUnreachable(block.subList(index + 1, block.size()));
    }
  }

  /** Joins the ways to a label. One that is jumped back to is the head of a loop. */
  private void arrive(LabelStmt label, List<Stmt> rest) {
    state =
        Objects.requireNonNullElse(
            State.join(terminated ? null : state, takeJumpsTo(label)), state);
    terminated = false;
    Node end = flow.gotos().endOfLoop(label);
    if (end != null) {
      List<Stmt> body = rest.subList(0, rest.indexOf(end) + 1);
      state =
          FixedPoint.head(
              flow,
              label,
              state,
              start -> {
                BlockFlow pass = new BlockFlow(flow, hoistsDeclarations, start, jumps);
                pass.run(body);
                return () -> pass.takeJumpsTo(label);
              });
    }
  }

  /** Removes the jumps to a label, and gives their merged states if there are any. */
  private @Nullable State takeJumpsTo(LabelStmt label) {
    List<State> ways = new ArrayList<>();
    List<Completion.Jump> others = new ArrayList<>();
    for (Completion.Jump jump : jumps) {
      if (jump.goesTo(label)) {
        ways.add(jump.state());
      } else {
        others.add(jump);
      }
    }
    jumps = others;
    return State.joinAll(ways);
  }

  private static boolean isDeclaration(Stmt statement) {
    return statement instanceof FunctionDecl
        || statement instanceof ClassDecl
        || statement instanceof NamespaceStmt;
  }

  private void reportUnreachable(List<Stmt> rest) {
    for (Stmt statement : rest) {
      if (statement instanceof LabelStmt) {
        return;
      }
      boolean runsNothing =
          statement instanceof NopStmt
              || statement instanceof HaltCompilerStmt
              || (hoistsDeclarations && isDeclaration(statement));
      if (!runsNothing) {
        flow.visit(new Events.Unreachable(statement), state);
        return;
      }
    }
  }
}
