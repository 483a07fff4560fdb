package dev.howdah.reflection.internal;

import java.util.List;

/** Where a project's reflection finds declarations. The answers must never change. */
public interface ProjectSources {
  /** Of the files that are known up front, those that declare the symbol, in their order. */
  List<FileDeclarations> declaring(SymbolKey key);

  /** Asked in turn for what those files do not declare. */
  List<SymbolLocator> locators();

  /** The same object for every call with one file; empty for a file that cannot be read. */
  FileDeclarations declarationsOf(SourceUnit unit);
}
