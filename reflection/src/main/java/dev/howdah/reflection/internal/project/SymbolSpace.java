package dev.howdah.reflection.internal.project;

import dev.howdah.reflection.internal.SymbolKey;
import dev.howdah.reflection.internal.declaration.Qualified;
import dev.howdah.reflection.internal.lazy.Lazy;
import dev.howdah.reflection.internal.lazy.Tracker;
import java.util.Collection;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The symbols of one kind that have been asked for. Each spelling is searched on its own: a locator
 * may mind case, and the answer must not depend on which spelling came first.
 */
final class SymbolSpace<T> {
  private final Tracker tracker;
  private final Function<String, SymbolKey> keys;
  private final BiFunction<Symbol, String, @Nullable T> search;
  private final ConcurrentHashMap<String, Symbol> symbols = new ConcurrentHashMap<>();
  private final ConcurrentHashMap<String, Spelling<T>> spellings = new ConcurrentHashMap<>();

  /** One way to write a name, with what it means. */
  record Spelling<T>(String name, Symbol symbol, Lazy<Optional<T>> meaning) {
    @Nullable T resolve() {
      symbol.touch();
      return meaning.get().orElse(null);
    }
  }

  SymbolSpace(
      Tracker tracker,
      Function<String, SymbolKey> keys,
      BiFunction<Symbol, String, @Nullable T> search) {
    this.tracker = tracker;
    this.keys = keys;
    this.search = search;
  }

  Spelling<T> spelling(String written) {
    String name = Qualified.unrooted(written);
    Spelling<T> known = spellings.get(name);
    if (known != null) {
      return known;
    }
    SymbolKey key = keys.apply(name);
    Symbol symbol = symbols.computeIfAbsent(key.name(), unused -> new Symbol(key, tracker));
    Supplier<Optional<T>> meaning = () -> Optional.ofNullable(search.apply(symbol, name));
    return spellings.computeIfAbsent(
        name, unused -> new Spelling<>(name, symbol, symbol.lazy(meaning, meaning)));
  }

  Symbol symbol(String name) {
    return spelling(name).symbol();
  }

  @Nullable T find(String name) {
    return spelling(name).resolve();
  }

  Collection<Symbol> symbols() {
    return symbols.values();
  }
}
