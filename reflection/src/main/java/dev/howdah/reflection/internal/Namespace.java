package dev.howdah.reflection.internal;

import dev.howdah.reflection.internal.lazy.Tracker;
import java.util.Collection;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The symbols of one kind that have been asked for. */
final class Namespace<T> {
  private final Tracker tracker;
  private final Function<String, SymbolKey> keys;
  private final BiFunction<Symbol<T>, String, @Nullable T> search;
  private final ConcurrentHashMap<String, Symbol<T>> bySpelling = new ConcurrentHashMap<>();

  Namespace(
      Tracker tracker,
      Function<String, SymbolKey> keys,
      BiFunction<Symbol<T>, String, @Nullable T> search) {
    this.tracker = tracker;
    this.keys = keys;
    this.search = search;
  }

  static String unrooted(String name) {
    return name.startsWith("\\") ? name.substring(1) : name;
  }

  Symbol<T> symbol(String name) {
    Symbol<T> symbol = bySpelling.get(name);
    if (symbol == null) {
      SymbolKey key = keys.apply(unrooted(name));
      symbol = bySpelling.computeIfAbsent(key.name(), unused -> new Symbol<>(key, tracker));
      bySpelling.putIfAbsent(name, symbol);
    }
    return symbol;
  }

  @Nullable T find(String name) {
    return resolve(symbol(name), name);
  }

  @Nullable T resolve(Symbol<T> symbol, String name) {
    return symbol.resolve(name, search);
  }

  Collection<Symbol<T>> symbols() {
    return bySpelling.values();
  }
}
