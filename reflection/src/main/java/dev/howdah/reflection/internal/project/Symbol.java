package dev.howdah.reflection.internal.project;

import dev.howdah.reflection.internal.SymbolKey;
import dev.howdah.reflection.internal.lazy.Dependent;
import dev.howdah.reflection.internal.lazy.Tracker;

/** One name of the project, as a node of the dependency graph. */
final class Symbol extends Dependent {
  private final SymbolKey key;

  Symbol(SymbolKey key, Tracker tracker) {
    super(tracker);
    this.key = key;
  }

  SymbolKey key() {
    return key;
  }
}
