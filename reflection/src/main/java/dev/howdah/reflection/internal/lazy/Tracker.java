package dev.howdah.reflection.internal.lazy;

import java.util.concurrent.atomic.AtomicInteger;

/** Follows, for one project, what each thread is computing and which symbols it looks up. */
@SuppressWarnings("ThreadLocalUsage") // Static state would be shared between projects.
public final class Tracker {
  private final AtomicInteger ids = new AtomicInteger();
  private final ThreadLocal<Trail> trails = ThreadLocal.withInitial(Trail::new);

  /** Starts a recording on this thread. It passes what it saw on to an enclosing one. */
  public Recording record() {
    return new Recording(current());
  }

  Trail current() {
    return trails.get();
  }

  int nextId() {
    return ids.getAndIncrement();
  }
}
