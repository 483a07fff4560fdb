package dev.howdah.internal.common;

import java.util.concurrent.CancellationException;

/** Implemented by a thread whose work can be called off. */
public interface Cancellation {
  boolean isCancelled();

  /** Throws {@link CancellationException} if the current thread's work has been called off. */
  static void check() {
    if (Thread.currentThread() instanceof Cancellation thread && thread.isCancelled()) {
      throw new CancellationException("The analysis was cancelled.");
    }
  }
}
