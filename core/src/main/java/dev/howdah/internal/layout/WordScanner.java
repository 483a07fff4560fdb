package dev.howdah.internal.layout;

import dev.howdah.php.internal.text.PhpBytes;
import java.util.Arrays;

/** Steps through the words, strings and punctuation of PHP code, and builds nothing on the way. */
final class WordScanner {
  static final int END = -1;
  static final int WORD = -2;
  static final int STRING = -3;

  private final byte[] bytes;
  private int start;
  private int at;

  WordScanner(byte[] bytes) {
    this.bytes = bytes;
    skipHtml();
  }

  /**
   * The kind of the next token, or the character itself for punctuation. A word includes its
   * backslashes.
   */
  int next() {
    while (at < bytes.length) {
      start = at;
      byte b = bytes[at++];
      if (isWordPart(b) || b == '$') {
        skipWord();
        return b == '$' ? b : WORD;
      } else if (b == '\'' || b == '"' || b == '`') {
        skipString(b);
        return STRING;
      } else if ((b == '/' && peek(0) == '/') || (b == '#' && peek(0) != '[')) {
        skipLineComment();
      } else if (b == '/' && peek(0) == '*') {
        at++;
        skipPast('*', '/');
      } else if (b == '?' && peek(0) == '>') {
        skipHtml();
        return ';';
      } else if (b == '<' && peek(0) == '<' && peek(1) == '<') {
        skipHeredoc();
      } else if (b > ' ') {
        return b;
      }
    }
    return END;
  }

  /**
   * Whether the current word is this keyword, in any case and with or without a leading backslash.
   */
  boolean is(String keyword) {
    int from = bytes[start] == '\\' ? start + 1 : start;
    if (at - from != keyword.length()) {
      return false;
    }
    for (int i = 0; i < keyword.length(); i++) {
      if ((bytes[from + i] | 0x20) != (keyword.charAt(i) | 0x20)) {
        return false;
      }
    }
    return true;
  }

  /** The current word, or the current string as it stands between its quotes. */
  String text() {
    boolean quoted = !isWordPart(bytes[start]) && at - start > 1;
    return quoted
        ? PhpBytes.decode(bytes, start + 1, Math.min(at, bytes.length) - 1)
        : PhpBytes.decode(bytes, start, at);
  }

  private static boolean isWordPart(int b) {
    return b < 0
        || (b >= 'a' && b <= 'z')
        || (b >= 'A' && b <= 'Z')
        || (b >= '0' && b <= '9')
        || b == '_'
        || b == '\\';
  }

  private int peek(int ahead) {
    return at + ahead < bytes.length ? bytes[at + ahead] : 0;
  }

  private void skipWord() {
    while (isWordPart(peek(0))) {
      at++;
    }
  }

  private void skipHtml() {
    do {
      skipPast('<', '?');
    } while (at < bytes.length && peek(0) != '=' && (peek(0) | 0x20) != 'p' && peek(0) > ' ');
    skipWord();
  }

  private void skipPast(char first, char second) {
    while (at < bytes.length && !(bytes[at] == first && peek(1) == second)) {
      at++;
    }
    at = Math.min(at + 2, bytes.length);
  }

  private void skipLineComment() {
    while (at < bytes.length
        && bytes[at] != '\n'
        && bytes[at] != '\r'
        && !(bytes[at] == '?' && peek(1) == '>')) {
      at++;
    }
  }

  private void skipString(byte quote) {
    int braces = 0;
    while (at < bytes.length) {
      byte b = bytes[at++];
      if (b == '\\') {
        at = Math.min(at + 1, bytes.length);
      } else if (braces > 0 && (b == '\'' || b == '"')) {
        skipNestedString(b);
      } else if (b == '{' && quote != '\'' && (braces > 0 || peek(0) == '$')) {
        braces++;
      } else if (b == '}' && braces > 0) {
        braces--;
      } else if (b == quote) {
        return;
      }
    }
  }

  private void skipNestedString(byte quote) {
    while (at < bytes.length && bytes[at] != quote) {
      at += bytes[at] == '\\' ? 2 : 1;
    }
    at = Math.min(at + 1, bytes.length);
  }

  private void skipHeredoc() {
    at += 2;
    while (peek(0) == ' ' || peek(0) == '\t' || peek(0) == '"' || peek(0) == '\'') {
      at++;
    }
    int label = at;
    skipWord();
    int labelEnd = at;
    while (labelEnd > label && at < bytes.length) {
      if (bytes[at++] == '\n') {
        while (peek(0) == ' ' || peek(0) == '\t') {
          at++;
        }
        int word = at;
        skipWord();
        if (Arrays.equals(bytes, label, labelEnd, bytes, word, at)) {
          return;
        }
      }
    }
  }
}
