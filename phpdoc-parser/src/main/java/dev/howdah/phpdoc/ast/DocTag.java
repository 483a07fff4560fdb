package dev.howdah.phpdoc.ast;

/** A tag of a docblock. */
public interface DocTag extends DocNode {
  /** The name as written, such as {@code @phpstan-param}. */
  String name();

  TagPrefix prefix();

  /** The number of line breaks between the start of the docblock and this tag. */
  int lineOffset();

  /** The free text that ends the tag, with lines joined by {@code \n}; empty when there is none. */
  String description();
}
