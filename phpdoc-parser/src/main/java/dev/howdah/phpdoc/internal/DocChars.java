package dev.howdah.phpdoc.internal;

/** Character classes and the extents of the tokens that have no fixed length. */
final class DocChars {
  private DocChars() {}

  /** The character at an offset, or NUL past the end. */
  static char at(String text, int offset) {
    return offset < text.length() ? text.charAt(offset) : '\0';
  }

  static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }

  static boolean isSpace(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  static boolean isNameStart(char c) {
    return isLetter(c) || c == '_' || c >= 0x80;
  }

  static boolean isNamePart(char c) {
    return isNameStart(c) || isDigit(c);
  }

  static boolean isDigit(char c, int radix) {
    return c < 0x80 && Character.digit(c, radix) >= 0;
  }

  static int skipBlanks(String text, int from) {
    int i = from;
    while (isBlank(at(text, i))) {
      i++;
    }
    return i;
  }

  static int nameEnd(String text, int from) {
    int i = from;
    while (isNamePart(at(text, i))) {
      i++;
    }
    return i;
  }

  /**
   * The end of a possibly qualified name, which may hold hyphens; {@code from} if there is none.
   */
  static int identifierEnd(String text, int from) {
    int end = from;
    while (true) {
      int i = at(text, end) == '\\' ? end + 1 : end;
      if (!isNameStart(at(text, i))) {
        return end;
      }
      while (isNamePart(at(text, i)) || at(text, i) == '-') {
        i++;
      }
      end = i;
    }
  }

  /** The end of the name of a tag, such as {@code @ORM\Id}; {@code from} if there is none. */
  static int tagNameEnd(String text, int from) {
    if (at(text, from) != '@') {
      return from;
    }
    if (!isLetter(at(text, from + 1))) {
      int end = at(text, from + 1) < 0x80 ? identifierEnd(text, from + 1) : from;
      return end > from + 2 ? end : from;
    }
    int end = tagWordEnd(text, from + 1);
    return at(text, end) == ':' && isLetter(at(text, end + 1)) ? tagWordEnd(text, end + 1) : end;
  }

  private static int tagWordEnd(String text, int from) {
    int i = from;
    for (char c = at(text, i);
        isLetter(c) || isDigit(c) || c == '-' || c == '\\';
        c = at(text, i)) {
      i++;
    }
    return i;
  }

  /** The end of the margin that starts a line: its indentation, a star and one space. */
  static int marginEnd(String text, int lineStart) {
    int i = skipBlanks(text, lineStart);
    if (at(text, i) != '*' || at(text, i + 1) == '/') {
      return i;
    }
    return at(text, i + 1) == ' ' ? i + 2 : i + 1;
  }

  /** The end of a quoted string that closes on its line; {@code from} if it does not. */
  static int stringEnd(String text, int from) {
    char quote = text.charAt(from);
    boolean escaped = false;
    for (int i = from + 1; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || c == '\r') {
        break;
      }
      if (c == quote && !escaped) {
        return i + 1;
      }
      escaped = c == '\\' && !escaped;
    }
    return from;
  }

  /** The end of a run of digits with single underscores between them. */
  static int digitsEnd(String text, int from, int radix) {
    int i = from;
    while (isDigit(at(text, i), radix)
        || (i > from && at(text, i) == '_' && isDigit(at(text, i + 1), radix))) {
      i++;
    }
    return i;
  }

  /** The base that a {@code 0x}, {@code 0o} or {@code 0b} at the offset announces, or else 10. */
  static int radixAt(String text, int offset) {
    if (at(text, offset) != '0') {
      return 10;
    }
    int radix =
        switch (at(text, offset + 1)) {
          case 'x', 'X' -> 16;
          case 'o', 'O' -> 8;
          case 'b', 'B' -> 2;
          default -> 10;
        };
    return isDigit(at(text, offset + 2), radix) ? radix : 10;
  }
}
