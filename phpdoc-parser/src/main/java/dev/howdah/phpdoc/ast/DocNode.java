package dev.howdah.phpdoc.ast;

/**
 * A piece of a docblock. Its {@code toString()} is its canonical text. Only Howdah implements it
 * and its subtypes.
 */
public interface DocNode {
  /** The offset of the first {@code char} in the parsed text. */
  int start();

  /** The offset just past the last {@code char}. */
  int end();
}
