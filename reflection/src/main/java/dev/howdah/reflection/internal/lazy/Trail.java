package dev.howdah.reflection.internal.lazy;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One thread's computations in progress. It refers to nothing of the project while the thread is
 * idle.
 */
final class Trail {
  /** A computation in progress. */
  static final class Frame {
    final Lazy<?> result;
    final @Nullable Frame caller;
    final int depth;

    /** The depth of the outermost computation that this one needed while it was in progress. */
    int cycleDepth = Integer.MAX_VALUE;

    /** The results that take part in the same cycle. */
    @Nullable Set<Lazy<?>> cycle;

    Frame(Lazy<?> result, @Nullable Frame caller) {
      this.result = result;
      this.caller = caller;
      depth = caller == null ? 0 : caller.depth + 1;
    }

    /** Takes the set over, so that a long chain does not copy it at each link. */
    void join(int headDepth, Set<Lazy<?>> members) {
      cycleDepth = Math.min(cycleDepth, headDepth);
      members.add(result);
      if (cycle == null) {
        cycle = members;
      } else {
        cycle.addAll(members);
      }
    }
  }

  final Set<String> searches = new HashSet<>();

  /** The searches that have found nothing since the outermost one began. */
  final Set<List<Object>> fruitless = new HashSet<>();

  @Nullable Frame top;
  @Nullable Recording recording;

  /** How often the outermost computation has run into a cycle. */
  int cycles;

  void touch(Dependent symbol) {
    Frame frame = top;
    while (frame != null && !frame.result.owner().isShared()) {
      frame = frame.caller;
    }
    if (frame != null) {
      frame.result.owner().dependOn(symbol);
    } else if (recording != null) {
      recording.add(symbol);
    }
  }

  @Nullable Frame find(Lazy<?> result) {
    Frame frame = top;
    while (frame != null && !frame.result.equals(result)) {
      frame = frame.caller;
    }
    return frame;
  }

  boolean isComputingAny(Set<Lazy<?>> results) {
    for (Frame frame = top; frame != null; frame = frame.caller) {
      if (results.contains(frame.result)) {
        return true;
      }
    }
    return false;
  }
}
