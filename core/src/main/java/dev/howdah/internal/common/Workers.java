package dev.howdah.internal.common;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Runs a stage on threads that have room for deep syntax trees and that end with the stage. They
 * are never interrupted, since that would close the channels of the host's file system.
 */
public final class Workers {
  private static final long STACK_BYTES = 256L << 20;
  private static final long POLL_MILLIS = 5;

  private final int threads;
  private final BooleanSupplier cancelled;

  private static final class WorkerThread extends Thread implements Cancellation {
    private final AtomicReference<Throwable> failure;

    WorkerThread(Runnable work, int number, AtomicReference<Throwable> failure) {
      super(null, work, "howdah-" + number, STACK_BYTES);
      this.failure = failure;
      setDaemon(true);
      setUncaughtExceptionHandler((unused, thrown) -> failure.compareAndSet(null, thrown));
    }

    @Override
    public boolean isCancelled() {
      return failure.get() != null;
    }
  }

  /** {@code cancelled} is asked on the thread that starts a stage, while it waits. */
  public Workers(int threads, BooleanSupplier cancelled) {
    this.threads = threads;
    this.cancelled = cancelled;
  }

  /** For stages within another, which end when that is cancelled. */
  public Workers(int threads) {
    this(threads, () -> false);
  }

  public static boolean isWorkerThread() {
    return Thread.currentThread() instanceof WorkerThread;
  }

  public <R> R run(Supplier<R> task) {
    return map(List.of(task), Supplier::get).get(0);
  }

  /**
   * Applies a task to the items, starting them in their order, and gives the results in that order.
   * What a task throws ends the stage and is thrown here.
   */
  public <T, R> List<R> map(List<T> items, Function<T, R> task) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
    AtomicInteger next = new AtomicInteger();
    Runnable work =
        () -> {
          for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
            Cancellation.check();
            results.set(i, task.apply(items.get(i)));
          }
        };
    int count = Math.min(threads, items.size());
    if (count <= 1 && isWorkerThread()) {
      work.run();
    } else {
      runOnThreads(work, count);
    }
    List<R> list = new ArrayList<>(items.size());
    for (int i = 0; i < items.size(); i++) {
      list.add(results.get(i));
    }
    return list;
  }

  private void runOnThreads(Runnable work, int count) {
    AtomicReference<Throwable> failure = new AtomicReference<>();
    poll(failure);
    List<Thread> started = new ArrayList<>();
    try {
      for (int i = 0; i < count; i++) {
        Thread thread = new WorkerThread(work, i, failure);
        thread.start();
        started.add(thread);
      }
    } catch (OutOfMemoryError noMoreThreads) {
      // Those that did start take all the items.
      if (started.isEmpty()) {
        throw noMoreThreads;
      }
    }
    awaitAll(started, failure);
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw thrown instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(thrown);
    }
  }

  private void awaitAll(List<Thread> started, AtomicReference<Throwable> failure) {
    boolean interrupted = false;
    for (Thread thread : started) {
      while (thread.isAlive()) {
        try {
          thread.join(POLL_MILLIS);
        } catch (InterruptedException e) {
          interrupted = true;
          failure.compareAndSet(null, cancellation());
        }
        poll(failure);
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void poll(AtomicReference<Throwable> failure) {
    try {
      Cancellation.check();
      if (failure.get() == null
          && (Thread.currentThread().isInterrupted() || cancelled.getAsBoolean())) {
        throw cancellation();
      }
    } catch (RuntimeException reason) {
      failure.compareAndSet(null, reason);
    }
  }

  private static CancellationException cancellation() {
    return new CancellationException("The analysis was cancelled.");
  }
}
