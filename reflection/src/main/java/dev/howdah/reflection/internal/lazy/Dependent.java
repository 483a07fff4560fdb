package dev.howdah.reflection.internal.lazy;

import java.util.Collections;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A symbol as a node of the dependency graph: its cached results were computed from those it points
 * to.
 */
public class Dependent {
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
   * Runs a search that is not cached, or gives null when this thread is already in the same search.
   */
  public final <T> @Nullable T unlessSearching(String what, Supplier<@Nullable T> search) {
    Set<String> searches = trail().searches;
    String key = id + what;
    if (!searches.add(key)) {
      return null;
    }
    try {
      return search.get();
    } finally {
      searches.remove(key);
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
