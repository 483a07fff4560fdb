package dev.howdah.reflection.internal;

import static java.util.Objects.requireNonNull;

import dev.howdah.reflection.internal.lazy.Dependent;
import dev.howdah.reflection.internal.lazy.Tracker;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One name of the project, with what it was found to mean. */
final class Symbol<T> extends Dependent {
  private final SymbolKey key;
  private final AtomicReference<@Nullable Optional<T>> meaning = new AtomicReference<>();

  Symbol(SymbolKey key, Tracker tracker) {
    super(tracker);
    this.key = key;
  }

  SymbolKey key() {
    return key;
  }

  /** Records the look-up, and searches only if no thread has yet. */
  @Nullable T resolve(String spelling, BiFunction<Symbol<T>, String, @Nullable T> search) {
    touch();
    Optional<T> known = meaning.get();
    if (known == null) {
      Supplier<Optional<T>> computation = () -> Optional.ofNullable(search.apply(this, spelling));
      meaning.compareAndSet(null, lazy(computation, computation).get());
      known = requireNonNull(meaning.get());
    }
    return known.orElse(null);
  }

  void define(T value) {
    meaning.set(Optional.of(value));
  }
}
