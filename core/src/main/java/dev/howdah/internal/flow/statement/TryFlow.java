package dev.howdah.internal.flow.statement;

import dev.howdah.internal.common.Lists;
import dev.howdah.internal.flow.Completion;
import dev.howdah.internal.flow.Effects;
import dev.howdah.internal.flow.Events;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.State;
import dev.howdah.internal.flow.write.Writes;
import dev.howdah.php.ast.CatchClause;
import dev.howdah.php.ast.FinallyClause;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Throw;
import dev.howdah.php.ast.TryStmt;
import dev.howdah.php.ast.Variable;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code try}: each {@code catch} starts from the throw points that can reach it. */
public final class TryFlow {
  private final Flow flow;
  private final Type throwable;
  private final List<Effects.Thrown> original;
  private List<Effects.Thrown> uncaught;
  private Type caughtSoFar = Types.NEVER;

  private TryFlow(Flow flow, List<Effects.Thrown> thrown) {
    this.flow = flow;
    throwable = flow.environment().throwable();
    original = thrown;
    uncaught = thrown;
  }

  public static Completion execute(Flow flow, TryStmt statement, State before) {
    int mark = flow.effects().thrown().size();
    Completion body = flow.execute(statement.body(), before);
    TryFlow catches = new TryFlow(flow, flow.effects().takeThrown(mark));
    State after = body.fallThrough();
    List<Completion.Jump> jumps = body.jumps();
    for (CatchClause clause : statement.catches()) {
      flow.visit(clause, before);
      State entered = catches.enter(clause, before);
      if (entered != null) {
        Completion handler = flow.execute(clause.body(), entered);
        after = State.join(handler.fallThrough(), after);
        jumps = Lists.concat(jumps, handler.jumps());
      }
    }
    flow.effects().thrown().addAll(mark, catches.uncaught);
    Completion guarded = Completion.of(after != null ? after : before, after == null, jumps);
    FinallyClause cleanup = statement.finallyClause();
    return cleanup == null ? guarded : FinallyFlow.execute(flow, cleanup, guarded, mark);
  }

  /** The state at the start of the clause; null when nothing reaches it. */
  private @Nullable State enter(CatchClause clause, State before) {
    List<Type> written = new ArrayList<>();
    List<Type> effective = new ArrayList<>();
    for (Name name : clause.types()) {
      Type named = flow.reflection().objectType(name.resolved());
      written.add(named);
      effective.add(Types.remove(named, caughtSoFar));
    }
    Type all = Types.union(written);
    Type caught = Types.union(effective);
    caughtSoFar = Types.union(caughtSoFar, all);

    boolean catchesEverything = all.isSuperTypeOf(throwable).yes();
    List<Effects.Thrown> sources = catchesEverything ? everySource() : sourcesOf(caught);
    for (int i = 0; i < written.size(); i++) {
      Type left = effective.get(i);
      if (catchesEverything ? sources.isEmpty() : !canBeThrown(left)) {
        flow.visit(
            new Events.UnusedCatch(clause, left.isNever() ? written.get(i) : left, left.isNever()),
            before);
      }
    }
    State state = mergedStates(sources);
    if (state == null) {
      return null;
    }
    uncaught = without(all);
    Variable variable = clause.variable();
    Type type = Types.intersect(caught, throwable);
    return variable == null ? state : Writes.assign(flow, variable, Binding.of(type), state);
  }

  private static @Nullable State mergedStates(List<Effects.Thrown> sources) {
    List<State> paths = new ArrayList<>(sources.size());
    for (Effects.Thrown source : sources) {
      paths.add(source.state());
    }
    return State.joinAll(paths);
  }

  /** Once the declared exceptions are all caught, calls may still throw undeclared ones. */
  private List<Effects.Thrown> everySource() {
    if (!uncaught.isEmpty()) {
      return uncaught;
    }
    List<Effects.Thrown> open = new ArrayList<>(original);
    open.removeIf(thrown -> !thrown.isOpen());
    return open;
  }

  /**
   * Where a callee declares the exception, the calls that say nothing are taken not to throw it.
   */
  private List<Effects.Thrown> sourcesOf(Type caught) {
    List<Effects.Thrown> sources = new ArrayList<>();
    boolean isDeclared = false;
    for (Effects.Thrown thrown : uncaught) {
      if (overlaps(caught, thrown)) {
        sources.add(thrown);
        isDeclared = isDeclared || (thrown.isExplicit() && !(thrown.node() instanceof Throw));
      }
    }
    if (isDeclared) {
      sources.removeIf(thrown -> !thrown.isExplicit());
    }
    return sources;
  }

  private boolean canBeThrown(Type caught) {
    for (Effects.Thrown thrown : uncaught) {
      if (overlaps(caught, thrown)) {
        return true;
      }
    }
    return false;
  }

  private static boolean overlaps(Type caught, Effects.Thrown thrown) {
    return !caught.isSuperTypeOf(thrown.type()).no();
  }

  private List<Effects.Thrown> without(Type caught) {
    List<Effects.Thrown> rest = new ArrayList<>();
    for (Effects.Thrown thrown : uncaught) {
      Type left = Types.remove(thrown.type(), caught);
      if (!left.isNever()) {
        rest.add(new Effects.Thrown(thrown.node(), thrown.state(), left, thrown.evidence()));
      }
    }
    return rest;
  }
}
