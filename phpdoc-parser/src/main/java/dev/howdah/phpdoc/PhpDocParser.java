package dev.howdah.phpdoc;

import dev.howdah.phpdoc.ast.InvalidTag;
import dev.howdah.phpdoc.ast.PhpDoc;

/** Parses docblocks and types. An instance is safe for many threads and is meant to be reused. */
public final class PhpDocParser {
  /** Creates a parser. */
  public PhpDocParser() {}

  /** Parses a docblock, delimiters included. A malformed tag becomes an {@link InvalidTag}. */
  public PhpDoc parse(String docblock) {
    throw new UnsupportedOperationException("The grammar is not written yet");
  }

  /** Parses the type at the start of the text. */
  public TypeParseResult parseType(String text) {
    throw new UnsupportedOperationException("The grammar is not written yet");
  }
}
