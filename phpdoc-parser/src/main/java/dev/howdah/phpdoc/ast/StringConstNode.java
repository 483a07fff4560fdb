package dev.howdah.phpdoc.ast;

/** A string literal, or a bare word used as the key of a shape. */
public interface StringConstNode extends ConstNode {
  /** How the string was written. */
  enum Quote {
    NONE,
    SINGLE,
    DOUBLE
  }

  /** The text with escapes resolved. */
  String value();

  Quote quote();
}
