package dev.howdah.internal.rules.structure;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Tells which nodes of a directed graph lie on a cycle. It is Tarjan's search for strongly
 * connected components, without recursion, and visits each node once over all questions.
 */
final class CycleSearch<N> {
  private static final class Visit<N> {
    final int index;
    final Iterator<N> remaining;
    int lowestReached;
    boolean isOpen = true;
    boolean isOnCycle;

    Visit(int index, Iterator<N> remaining) {
      this.index = index;
      this.remaining = remaining;
      lowestReached = index;
    }
  }

  private final Function<N, List<N>> successors;
  private final Map<N, Visit<N>> visits = new HashMap<>();
  private final Deque<Visit<N>> path = new ArrayDeque<>();

  /** The visits whose component is not complete yet. */
  private final Deque<Visit<N>> open = new ArrayDeque<>();

  CycleSearch(Function<N, List<N>> successors) {
    this.successors = successors;
  }

  boolean isOnCycle(N node) {
    Visit<N> known = visits.get(node);
    Visit<N> visit = known != null ? known : enter(node);
    while (!path.isEmpty()) {
      Visit<N> current = path.element();
      if (current.remaining.hasNext()) {
        follow(current, current.remaining.next());
      } else {
        leave(path.pop());
      }
    }
    return visit.isOnCycle;
  }

  private Visit<N> enter(N node) {
    Visit<N> visit = new Visit<>(visits.size(), successors.apply(node).iterator());
    visits.put(node, visit);
    path.push(visit);
    open.push(visit);
    return visit;
  }

  private void follow(Visit<N> from, N to) {
    Visit<N> target = visits.get(to);
    if (target == null) {
      enter(to);
    } else if (target.isOpen) {
      join(from, target.index);
    }
  }

  private void leave(Visit<N> visit) {
    if (visit.lowestReached < visit.index) {
      join(path.element(), visit.lowestReached);
      return;
    }
    while (visit.isOpen) {
      open.pop().isOpen = false;
    }
  }

  /** Whatever reaches an open visit is reached from it as well. */
  private void join(Visit<N> visit, int reached) {
    visit.lowestReached = Math.min(visit.lowestReached, reached);
    visit.isOnCycle = true;
  }
}
