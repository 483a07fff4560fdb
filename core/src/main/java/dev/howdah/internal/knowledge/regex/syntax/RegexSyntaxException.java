package dev.howdah.internal.knowledge.regex.syntax;

/** A pattern that PHP rejects; the message is PHP's. */
public final class RegexSyntaxException extends Exception {
  private static final long serialVersionUID = 1;

  RegexSyntaxException(String message) {
    super(message, null, false, false);
  }
}
