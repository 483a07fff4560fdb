package dev.howdah.php.internal.lexer;

import dev.howdah.php.internal.text.PhpBytes;
import org.jspecify.annotations.Nullable;

/** Decodes the escape sequences in a run of bytes. */
public final class StringEscapes {
  /** Stands for the quote of a heredoc, in which no quote is escaped. */
  public static final int NO_QUOTE = Integer.MIN_VALUE;

  private final byte[] source;
  private final int end;
  private final byte[] out;
  private int size;
  private boolean codePointTooLarge;

  private StringEscapes(byte[] source, int start, int end) {
    this.source = source;
    this.end = end;
    this.out = new byte[end - start];
  }

  /**
   * Decodes by the rules of the given quote character.
   *
   * @return null if an escape names a code point beyond Unicode
   */
  public static @Nullable String decode(byte[] source, int start, int end, int quote) {
    for (int i = start; i < end; i++) {
      if (source[i] == '\\') {
        return new StringEscapes(source, start, end).decodeFrom(start, quote);
      }
    }
    return PhpBytes.decode(source, start, end);
  }

  private @Nullable String decodeFrom(int start, int quote) {
    int i = start;
    while (i < end) {
      if (source[i] != '\\' || i + 1 == end) {
        i = put(source[i], i + 1);
      } else if (source[i + 1] == '\\' || source[i + 1] == quote) {
        i = put(source[i + 1], i + 2);
      } else {
        i = quote == '\'' ? put('\\', i + 1) : escape(i + 1);
      }
    }
    return codePointTooLarge ? null : PhpBytes.decode(out, 0, size);
  }

  private int escape(int letter) {
    return switch (source[letter]) {
      case 'n' -> put('\n', letter + 1);
      case 'r' -> put('\r', letter + 1);
      case 't' -> put('\t', letter + 1);
      case 'f' -> put('\f', letter + 1);
      case 'v' -> put(0x0B, letter + 1);
      case 'e' -> put(0x1B, letter + 1);
      case '$' -> put('$', letter + 1);
      case 'x', 'X' ->
          digit(letter + 1, 16) >= 0 ? numericByte(letter + 1, 16, 2) : put('\\', letter);
      case 'u' -> codePoint(letter);
      default -> digit(letter, 8) >= 0 ? numericByte(letter, 8, 3) : put('\\', letter);
    };
  }

  private int numericByte(int start, int radix, int maxDigits) {
    int value = 0;
    int i = start;
    while (i < start + maxDigits && digit(i, radix) >= 0) {
      value = value * radix + digit(i++, radix);
    }
    return put(value, i);
  }

  private int codePoint(int letter) {
    int value = 0;
    int i = letter + 2;
    while (digit(i, 16) >= 0) {
      value = Math.min(value * 16 + digit(i++, 16), Character.MAX_CODE_POINT + 1);
    }
    if (i == letter + 2 || i >= end || source[letter + 1] != '{' || source[i] != '}') {
      return put('\\', letter);
    }
    codePointTooLarge |= value > Character.MAX_CODE_POINT;
    putUtf8(value);
    return i + 1;
  }

  /** Unlike the JDK's encoder, PHP encodes surrogates too. */
  private void putUtf8(int codePoint) {
    int trailing = codePoint < 0x80 ? 0 : codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
    int lead = trailing == 0 ? 0 : 0xFF80 >> trailing;
    out[size++] = (byte) (lead | (codePoint >> (6 * trailing)));
    for (int i = trailing - 1; i >= 0; i--) {
      out[size++] = (byte) (0x80 | ((codePoint >> (6 * i)) & 0x3F));
    }
  }

  private int digit(int offset, int radix) {
    return offset < end ? Character.digit(source[offset] & 0xFF, radix) : -1;
  }

  private int put(int value, int next) {
    out[size++] = (byte) value;
    return next;
  }
}
