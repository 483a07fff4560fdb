package dev.howdah.internal.flow;

import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Stmt;
import java.util.IdentityHashMap;
import java.util.function.Supplier;

/**
 * What the trial passes through one loop have found out about the loops within it. Each of those
 * goes on from where it stood in the pass before, so nesting adds to the work and does not multiply
 * it.
 */
public final class InnerLoops {
  /** A loop that has been repeated this often without settling is from then on walked once. */
  private static final int MAX_REPEATS = 12;

  /**
   * In a nest deeper than this no loop is repeated, until the walk has come down to its last
   * levels.
   */
  private static final int MAX_DEPTH = 5;

  private record Growth(State entry, State head) {}

  private final IdentityHashMap<Stmt, Growth> growth = new IdentityHashMap<>(4);
  private final IdentityHashMap<Stmt, Integer> repeats = new IdentityHashMap<>(4);

  private int depth;
  private boolean isTooDeep;

  /** Runs the walks through a loop that stands in the one being walked. */
  public <T> T within(Supplier<T> walks) {
    isTooDeep |= ++depth > MAX_DEPTH;
    try {
      return walks.get();
    } finally {
      depth--;
    }
  }

  /** The state on entry, with what the loop's iterations added to it the last time. */
  public State resume(Stmt loop, State entry) {
    Growth known = growth.get(loop);
    // Each walk through a closure has its own frame, and may have other parameter types.
    return known == null || !known.entry.sharesFrameWith(entry)
        ? entry
        : entry.grownAs(known.entry, known.head);
  }

  public void remember(Stmt loop, State entry, State head) {
    growth.put(loop, new Growth(entry, head));
  }

  /** Whether a loop may be walked once more; asking counts as doing so. */
  public boolean allowsRepeat(Stmt loop) {
    return !isTooDeep && repeats.merge(loop, 1, Integer::sum) <= MAX_REPEATS;
  }
}
