package dev.howdah.reflection.internal.lazy;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A result that is computed on first use, with no lock: threads may race, and the first to finish
 * wins.
 *
 * <p>A result that takes part in a cycle depends on where the cycle was entered. It is therefore
 * kept only when the cycle was entered through it, and is not reused from within the cycle, so that
 * no answer depends on which thread asked first.
 */
public final class Lazy<T> {
  /** Ends chains, such as of constants, that would overflow the stack. */
  private static final int MAX_DEPTH = 150;

  /** Ends tangles in which the number of paths grows exponentially. */
  private static final int MAX_CYCLES = 2000;

  private final Dependent owner;
  private final Supplier<T> computation;
  private final Supplier<T> onCycle;
  private volatile @Nullable T value;
  private volatile @Nullable Cyclic<T> cyclic;

  private record Cyclic<T>(T value, Set<Lazy<?>> members) {}

  Lazy(Dependent owner, Supplier<T> computation, Supplier<T> onCycle) {
    this.owner = owner;
    this.computation = computation;
    this.onCycle = onCycle;
  }

  public T get() {
    T known = value;
    return known != null ? known : compute();
  }

  Dependent owner() {
    return owner;
  }

  private T compute() {
    Trail trail = owner.trail();
    Cyclic<T> entered = cyclic;
    if (entered != null && !trail.isComputingAny(entered.members())) {
      return entered.value();
    }
    Trail.Frame caller = trail.top;
    if (caller == null) {
      trail.cycles = 0;
    } else {
      Trail.Frame running = trail.find(this);
      if (running != null || caller.depth >= MAX_DEPTH || trail.cycles >= MAX_CYCLES) {
        trail.cycles++;
        caller.join(running == null ? 0 : running.depth, new HashSet<>(List.of(this)));
        return onCycle.get();
      }
    }
    Trail.Frame frame = new Trail.Frame(this, caller);
    trail.top = frame;
    try {
      return keep(computation.get(), frame);
    } finally {
      trail.top = caller;
    }
  }

  private T keep(T result, Trail.Frame frame) {
    Set<Lazy<?>> cycle = frame.cycle;
    if (cycle == null) {
      return publish(result);
    }
    if (frame.cycleDepth < frame.depth) {
      requireNonNull(frame.caller).join(frame.cycleDepth, cycle);
    } else {
      cyclic = new Cyclic<>(result, cycle);
    }
    return result;
  }

  private synchronized T publish(T result) {
    T known = value;
    if (known != null) {
      return known;
    }
    value = result;
    return result;
  }
}
