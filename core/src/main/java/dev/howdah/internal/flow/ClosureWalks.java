package dev.howdah.internal.flow;

import dev.howdah.internal.flow.state.Frame;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.types.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The latest walks through each closure of a file. A closure is asked about several times for one
 * call, so without them the work would grow exponentially with the depth of nesting.
 */
public final class ClosureWalks {
  private static final int KEPT_PER_CLOSURE = 4;

  /** One walk through a closure's body; {@code result} is what it returns. */
  public record Walk(State entered, Effects effects, Completion completion, Type result) {}

  private final IdentityHashMap<FunctionLike, Deque<Walk>> walks = new IdentityHashMap<>(4);

  /** An earlier walk that began with the same knowledge. */
  public @Nullable Walk find(FunctionLike closure, State entered) {
    for (Walk walk : walks.getOrDefault(closure, new ArrayDeque<>(0))) {
      Frame frame = walk.entered.frame();
      if (frame.keys() == entered.keys()
          && frame.boundTo().equals(entered.frame().boundTo())
          && walk.entered.isSameAs(entered)) {
        return walk;
      }
    }
    return null;
  }

  public void add(FunctionLike closure, Walk walk) {
    Deque<Walk> known = walks.computeIfAbsent(closure, key -> new ArrayDeque<>(KEPT_PER_CLOSURE));
    if (known.size() == KEPT_PER_CLOSURE) {
      known.removeLast();
    }
    known.addFirst(walk);
  }
}
