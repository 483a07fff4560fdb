package dev.howdah.phpdoc;

import dev.howdah.phpdoc.ast.DocSyntaxError;
import dev.howdah.phpdoc.ast.TypeNode;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of parsing a type: exactly one of the type and the error is present. Only Howdah
 * implements it.
 */
public interface TypeParseResult {
  @Nullable TypeNode type();

  /** The text that follows the type, without leading blanks; all of the text after an error. */
  String rest();

  @Nullable DocSyntaxError error();
}
