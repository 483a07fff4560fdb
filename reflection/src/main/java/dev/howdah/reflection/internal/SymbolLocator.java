package dev.howdah.reflection.internal;

import java.util.List;

/** Names the files that may declare a symbol, so that they are read only when it is wanted. */
public interface SymbolLocator {
  List<SourceUnit> locateClass(String name);

  default List<SourceUnit> locateFunction(String name) {
    return List.of();
  }

  default List<SourceUnit> locateConstant(String name) {
    return List.of();
  }
}
