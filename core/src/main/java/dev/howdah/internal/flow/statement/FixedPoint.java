package dev.howdah.internal.flow.statement;

import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.state.State;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the state at the head of a loop, by trial passes with widening. */
final class FixedPoint {
  private static final int MAX_PASSES = 3;

  private FixedPoint() {}

  /** One pass through a loop. */
  interface Pass {
    /** The state in which the next iteration starts; null when there is none. */
    @Nullable State run(State head);
  }

  /**
   * The state that covers the first entry and every later one. A loop within another's trial pass
   * is walked only once, which keeps the work from growing exponentially with depth.
   */
  static State head(Flow flow, State entry, Pass pass) {
    if (flow.isInLoopTrial()) {
      return entry;
    }
    State previous = entry;
    State head = entry;
    for (int count = 0; count < MAX_PASSES; count++) {
      State start = head;
      Optional<State> result = flow.loopTrial(() -> Optional.ofNullable(pass.run(start)));
      if (result.isEmpty()) {
        return head;
      }
      State back = count == 0 ? result.get() : previous.widen(result.get());
      head = back.merge(entry);
      if (head.isSameAs(start)) {
        break;
      }
      previous = back;
    }
    return head;
  }
}
