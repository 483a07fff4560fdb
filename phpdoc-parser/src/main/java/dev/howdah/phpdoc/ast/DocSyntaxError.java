package dev.howdah.phpdoc.ast;

/** Why some text could not be parsed. Only Howdah implements it. */
public interface DocSyntaxError {
  /** The cause in PHPStan's format, which counts its offset in UTF-8 bytes. */
  String message();

  /** The {@code char} offset of the offending token in the parsed text. */
  int offset();

  /** The number of line breaks before the offending token. */
  int lineOffset();
}
