package dev.howdah.phpdoc;

import dev.howdah.phpdoc.ast.DocNode;
import dev.howdah.phpdoc.internal.DocTextPrinter;

/** Prints nodes in their canonical form. */
public final class PhpDocPrinter {
  private PhpDocPrinter() {}

  /** The text of a docblock, a tag, a type or any part of them. */
  public static String print(DocNode node) {
    return new DocTextPrinter().print(node);
  }
}
