package dev.howdah.reflection.internal.lazy;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A symbol as a node of the dependency graph: its cached results were computed from those it points
 * to.
 */
public class Dependent {
  private static final int MAX_FRUITLESS_SEARCHES = 1000;

  private final Tracker tracker;
  private final int id;
  private final boolean shared;
  private final Set<Dependent> dependencies = ConcurrentHashMap.newKeySet(0);

  protected Dependent(Tracker tracker) {
    this(tracker, true);
  }

  private Dependent(Tracker tracker, boolean shared) {
    this.tracker = tracker;
    this.shared = shared;
    id = shared ? tracker.nextId() : -1;
  }

  /**
   * The owner of results that only their caller keeps, whose look-ups are therefore the caller's
   * own.
   */
  public static Dependent ofCaller(Tracker tracker) {
    return new Dependent(tracker, false);
  }

  final boolean isShared() {
    return shared;
  }

  /** Notes that the current thread looks this symbol up. */
  public final void touch() {
    tracker.current().touch(this);
  }

  /**
   * A result that is computed on first use.
   *
   * @param onCycle what the computation gets when it needs its own result
   */
  public final <T> Lazy<T> lazy(Supplier<T> computation, Supplier<T> onCycle) {
    return new Lazy<>(this, computation, onCycle);
  }

  public final Set<Dependent> dependencies() {
    return Collections.unmodifiableSet(dependencies);
  }

  /**
   * Runs a search that is not cached, or gives null when this thread is already in the same search,
   * or has been through it in vain on another path.
   *
   * @param where the places that are searched, compared by equality
   */
  public final <T> @Nullable T unlessSearching(
      String what, Object where, Supplier<@Nullable T> search) {
    Trail trail = trail();
    String key = id + what;
    List<Object> attempt = List.of(key, where);
    if (trail.fruitless.size() >= MAX_FRUITLESS_SEARCHES
        || trail.fruitless.contains(attempt)
        || !trail.searches.add(key)) {
      return null;
    }
    try {
      T found = search.get();
      if (found == null) {
        trail.fruitless.add(attempt);
      }
      return found;
    } finally {
      trail.searches.remove(key);
      if (trail.searches.isEmpty()) {
        trail.fruitless.clear();
      }
    }
  }

  final Trail trail() {
    return tracker.current();
  }

  final int id() {
    return id;
  }

  final void dependOn(Dependent other) {
    if (other.id != id && !dependencies.contains(other)) {
      dependencies.add(other);
    }
  }
}
