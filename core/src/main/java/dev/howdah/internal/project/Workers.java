package dev.howdah.internal.project;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;

/** Runs a stage on threads that have room for deep syntax trees and that end with the stage. */
final class Workers {
  private static final long STACK_BYTES = 256L << 20;

  private final int threads;

  Workers(int threads) {
    this.threads = threads;
  }

  /**
   * Applies a task to the items, starting them in their order, and gives the results in that order.
   * What a task throws ends the stage and is thrown here.
   */
  <T, R> List<R> map(List<T> items, Function<T, R> task) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable work =
        () -> {
          for (int i = next.getAndIncrement();
              i < items.size() && failure.get() == null;
              i = next.getAndIncrement()) {
            results.set(i, task.apply(items.get(i)));
          }
        };
    List<Thread> started = new ArrayList<>();
    for (int i = 0; i < Math.min(threads, items.size()); i++) {
      Thread thread = new Thread(null, work, "howdah-" + i, STACK_BYTES);
      thread.setDaemon(true);
      thread.setUncaughtExceptionHandler((unused, thrown) -> failure.compareAndSet(null, thrown));
      thread.start();
      started.add(thread);
    }
    awaitAll(started, failure);
    List<R> list = new ArrayList<>(items.size());
    for (int i = 0; i < items.size(); i++) {
      list.add(results.get(i));
    }
    return list;
  }

  private static CancellationException cancellation() {
    return new CancellationException("The analysis was interrupted.");
  }

  private static void awaitAll(List<Thread> threads, AtomicReference<Throwable> failure) {
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
          failure.compareAndSet(null, cancellation());
        }
      }
    }
    if (interrupted || Thread.currentThread().isInterrupted()) {
      Thread.currentThread().interrupt();
      failure.compareAndSet(null, cancellation());
    }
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
}
