package dev.howdah.reflection.internal;

import java.util.Set;

/** The symbols that one thread looks up until it closes this, the missing ones too. */
public interface Lookups extends AutoCloseable {
  Set<SymbolKey> symbols();

  @Override
  void close();
}
