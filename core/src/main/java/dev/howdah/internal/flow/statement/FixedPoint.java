package dev.howdah.internal.flow.statement;

import dev.howdah.internal.flow.Effects;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.InnerLoops;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.ConstFetch;
import dev.howdah.php.ast.Stmt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the state at the head of a loop, by trial passes with widening. */
final class FixedPoint {
  private static final int MAX_PASSES = 3;

  /** One walk through a loop. */
  interface Iteration {
    /** The state in which the next iteration starts; null when there is none. */
    @Nullable State next();
  }

  private final State entry;
  private State head;

  /** What the passes so far have brought back to the head. */
  private @Nullable State back;

  private FixedPoint(State entry) {
    this.entry = entry;
    head = entry;
  }

  /** Walks a loop from the state that covers the first entry and every later one. */
  static <T extends Iteration> T walk(Flow flow, Stmt loop, State entry, Function<State, T> pass) {
    InnerLoops inner = flow.innerLoops();
    return inner == null
        ? pass.apply(head(flow, loop, entry, pass))
        : inner.within(() -> walkInner(flow, inner, loop, entry, pass));
  }

  /** Nothing is being recorded, so the pass that proves the head can serve as the last. */
  private static <T extends Iteration> T walkInner(
      Flow flow, InnerLoops inner, Stmt loop, State entry, Function<State, T> pass) {
    FixedPoint point = new FixedPoint(inner.resume(loop, entry));
    Effects.Mark mark = flow.effects().mark();
    T iteration = pass.apply(point.head);
    for (int count = 0;
        point.grows(iteration) && count < MAX_PASSES && inner.allowsRepeat(loop);
        count++) {
      flow.effects().rollBack(mark);
      iteration = pass.apply(point.head);
    }
    inner.remember(loop, entry, point.head);
    return iteration;
  }

  /** The state that covers the first entry and every later one. */
  static State head(Flow flow, Stmt loop, State entry, Function<State, ? extends Iteration> pass) {
    InnerLoops outer = flow.innerLoops();
    InnerLoops inner = outer != null ? outer : new InnerLoops();
    FixedPoint point = new FixedPoint(entry);
    for (int count = 0;
        count < MAX_PASSES && (outer == null || outer.allowsRepeat(loop));
        count++) {
      if (!flow.loopTrial(inner, () -> point.grows(pass.apply(point.head)))) {
        break;
      }
    }
    return point.head;
  }

  /**
   * Whether a loop's condition stays true. An inner loop may not have settled, so there it takes a
   * constant.
   */
  static boolean isEndless(Flow flow, Outcome condition) {
    return flow.truthOf(condition).yes()
        && (flow.innerLoops() == null || condition.expr() instanceof ConstFetch);
  }

  /** Takes in the end of an iteration, and says whether the head has changed by it. */
  private boolean grows(Iteration iteration) {
    State next = iteration.next();
    if (next == null) {
      return false;
    }
    State start = head;
    back = back == null ? next : back.widen(next);
    head = back.merge(entry);
    return !head.isSameAs(start);
  }
}
