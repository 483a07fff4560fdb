package dev.howdah.phpdoc;

import dev.howdah.phpdoc.ast.InvalidTag;
import dev.howdah.phpdoc.ast.PhpDoc;
import dev.howdah.phpdoc.internal.DocEngine;

/**
 * Parses docblocks and types. An instance is safe for many threads and is meant to be reused, since
 * it builds its grammar once.
 *
 * <p>No text makes it throw. A type or a constant expression may nest 64 levels deep; a deeper one
 * is a syntax error. So is one that exhausts the calling thread's stack, which can happen when less
 * than about 300 KB of it is free.
 */
public final class PhpDocParser {
  private final DocEngine engine = new DocEngine();

  /** Creates a parser. */
  public PhpDocParser() {}

  /** Parses a docblock, delimiters included. A malformed tag becomes an {@link InvalidTag}. */
  public PhpDoc parse(String docblock) {
    return engine.parse(docblock);
  }

  /** Parses the type at the start of the text. */
  public TypeParseResult parseType(String text) {
    return engine.parseType(text);
  }
}
