package dev.howdah.reflection.internal;

import dev.howdah.reflection.internal.declaration.BuiltinDeclarations;
import dev.howdah.reflection.internal.doc.DocSyntaxCache;

/**
 * The built-ins and docblocks that have been parsed so far. They do not depend on a project's
 * declarations, so its snapshots share them. Safe for many threads.
 */
public final class ParsedTexts {
  private final BuiltinDeclarations builtins;
  private final DocSyntaxCache docs = new DocSyntaxCache();

  public ParsedTexts(int phpVersion) {
    builtins = new BuiltinDeclarations(phpVersion);
  }

  public BuiltinDeclarations builtins() {
    return builtins;
  }

  public DocSyntaxCache docs() {
    return docs;
  }
}
