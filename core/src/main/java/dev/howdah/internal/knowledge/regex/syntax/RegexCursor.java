package dev.howdah.internal.knowledge.regex.syntax;

import dev.howdah.types.PhpStrings;
import org.jspecify.annotations.Nullable;

/** A position in the body of a pattern. */
final class RegexCursor {
  static final int END = -1;
  private static final int NUMBER_CAP = 100_000_000;

  final String text;
  final boolean unicode;
  int position;

  RegexCursor(String text, boolean unicode) {
    this.text = text;
    this.unicode = unicode;
  }

  static boolean isSpace(int c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean isWord(int c) {
    return c == '_' || (c >= 0 && c < 128 && Character.isLetterOrDigit(c));
  }

  int peek() {
    return position < text.length() ? text.codePointAt(position) : END;
  }

  int peek(int ahead) {
    return position + ahead < text.length() ? text.charAt(position + ahead) : END;
  }

  int next() {
    int c = peek();
    position += c == END ? 0 : Character.charCount(c);
    return c;
  }

  boolean accept(String prefix) {
    boolean found = text.startsWith(prefix, position);
    position += found ? prefix.length() : 0;
    return found;
  }

  /** Reads up to {@code limit} digits; -1 when there is none. */
  int number(int radix, int limit) {
    int value = -1;
    for (int read = 0;
        read < limit && isWord(peek()) && Character.digit(peek(), radix) >= 0;
        read++) {
      value = Math.min(Math.max(value, 0) * radix + Character.digit(next(), radix), NUMBER_CAP);
    }
    return value;
  }

  int number() {
    return number(10, Integer.MAX_VALUE);
  }

  /** Reads up to the terminator and past it; null, having read all, when there is none. */
  @Nullable String until(String terminator) {
    int end = text.indexOf(terminator, position);
    String read = end < 0 ? null : text.substring(position, end);
    position = end < 0 ? text.length() : end + terminator.length();
    return read;
  }

  RegexSyntaxException error(String message) {
    return error(message, position);
  }

  /** PCRE counts offsets in bytes. */
  RegexSyntaxException error(String message, int at) {
    return new RegexSyntaxException(
        "Compilation failed: "
            + message
            + " at offset "
            + PhpStrings.length(text.substring(0, at)));
  }
}
