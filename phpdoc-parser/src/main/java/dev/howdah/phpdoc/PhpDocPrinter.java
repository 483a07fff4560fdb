package dev.howdah.phpdoc;

import dev.howdah.phpdoc.ast.DocNode;

/** Prints nodes in their canonical form. */
public final class PhpDocPrinter {
  private PhpDocPrinter() {}

  /** The text of a docblock, a tag, a type or any part of them. */
  public static String print(DocNode node) {
    throw new UnsupportedOperationException("The printer is not written yet");
  }
}
