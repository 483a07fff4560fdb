package dev.howdah.php.internal.lexer;

/** Look-ahead over the source that is safe past its end, where every byte reads as zero. */
final class SourceBytes {
  final byte[] bytes;
  final int length;

  SourceBytes(byte[] bytes) {
    this.bytes = bytes;
    this.length = bytes.length;
  }

  int at(int offset) {
    return offset < length ? bytes[offset] : 0;
  }

  /** Bytes beyond ASCII, which are negative here, count as letters. */
  static boolean isNameStart(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c < 0;
  }

  static boolean isNamePart(int c) {
    return isNameStart(c) || isDigit(c);
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean isSpace(int c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
  }

  int skipName(int offset) {
    int i = offset;
    while (i < length && isNamePart(bytes[i])) {
      i++;
    }
    return i;
  }

  int skipSpace(int offset) {
    int i = offset;
    while (i < length && isSpace(bytes[i])) {
      i++;
    }
    return i;
  }

  int skipBlanks(int offset) {
    int i = offset;
    while (at(i) == ' ' || at(i) == '\t') {
      i++;
    }
    return i;
  }

  /** Skips one line break, if there is one. */
  int skipLineBreak(int offset) {
    if (at(offset) == '\r') {
      return at(offset + 1) == '\n' ? offset + 2 : offset + 1;
    }
    return at(offset) == '\n' ? offset + 1 : offset;
  }

  /** Whether the text stands at the offset, in any case. */
  boolean matches(int offset, String lowerCase) {
    for (int i = 0; i < lowerCase.length(); i++) {
      int c = at(offset + i);
      if ((c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c) != lowerCase.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
