package dev.howdah.phpdoc.internal;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Quotes and unquotes strings. */
final class DocStrings {
  private static final String ESCAPE_LETTERS = "nrtfv$\"\\e";
  private static final String ESCAPED_CHARS = "\n\r\t\f\013$\"\\\033";
  private static final int RAW_BYTE_BASE = 0xDC00;

  private DocStrings() {}

  /** The value of a PHP string literal, given with its quotes. */
  static String unquote(String literal) {
    String body = literal.substring(1, literal.length() - 1);
    if (body.indexOf('\\') < 0) {
      return body;
    }
    return literal.charAt(0) == '\'' ? unescapeSingle(body) : joinRawBytes(unescapeDouble(body));
  }

  private static String unescapeSingle(String body) {
    StringBuilder out = new StringBuilder();
    int i = 0;
    while (i < body.length()) {
      char next = DocChars.at(body, i + 1);
      if (body.charAt(i) == '\\' && (next == '\\' || next == '\'')) {
        i++;
      }
      out.append(body.charAt(i++));
    }
    return out.toString();
  }

  private static String unescapeDouble(String body) {
    StringBuilder out = new StringBuilder();
    int i = 0;
    while (i < body.length()) {
      char c = body.charAt(i++);
      if (c == '\\') {
        i = appendEscape(body, i, out);
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  /** Appends the meaning of the escape after a backslash and returns its end. */
  private static int appendEscape(String body, int from, StringBuilder out) {
    char c = DocChars.at(body, from);
    int simple = ESCAPE_LETTERS.indexOf(c);
    if (simple >= 0) {
      out.append(ESCAPED_CHARS.charAt(simple));
      return from + 1;
    }
    if (DocChars.isDigit(c, 8)) {
      return appendByte(body, from, 8, 3, out);
    }
    if ((c == 'x' || c == 'X') && DocChars.isDigit(DocChars.at(body, from + 1), 16)) {
      return appendByte(body, from + 1, 16, 2, out);
    }
    if (body.startsWith("u{", from)) {
      int end = digitsEnd(body, from + 2, 16, 7);
      if (end > from + 2 && DocChars.at(body, end) == '}') {
        int codePoint = Integer.parseInt(body, from + 2, end, 16);
        out.appendCodePoint(Character.isValidCodePoint(codePoint) ? codePoint : 0xFFFD);
        return end + 1;
      }
    }
    out.append('\\');
    return from;
  }

  private static int appendByte(
      String body, int from, int radix, int maxDigits, StringBuilder out) {
    int end = digitsEnd(body, from, radix, maxDigits);
    int value = Integer.parseInt(body, from, end, radix) & 0xFF;
    out.append((char) (value < 0x80 ? value : RAW_BYTE_BASE + value));
    return end;
  }

  private static int digitsEnd(String body, int from, int radix, int maxDigits) {
    int end = from;
    while (end < from + maxDigits && DocChars.isDigit(DocChars.at(body, end), radix)) {
      end++;
    }
    return end;
  }

  /** Escaped bytes that together are valid UTF-8 become the character that they spell. */
  private static String joinRawBytes(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int codePoint : text.codePoints().toArray()) {
      if (isRawByte(codePoint)) {
        bytes.write(codePoint - RAW_BYTE_BASE);
      } else {
        bytes.writeBytes(Character.toString(codePoint).getBytes(StandardCharsets.UTF_8));
      }
    }
    ByteBuffer in = ByteBuffer.wrap(bytes.toByteArray());
    CharBuffer out = CharBuffer.allocate(in.remaining());
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (RAW_BYTE_BASE + (in.get() & 0xFF)));
    }
    return out.flip().toString();
  }

  private static boolean isRawByte(int codePoint) {
    return codePoint >= RAW_BYTE_BASE + 0x80 && codePoint <= RAW_BYTE_BASE + 0xFF;
  }

  static String singleQuoted(String value) {
    return "'" + value.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }

  static String doubleQuoted(String value) {
    StringBuilder out = new StringBuilder("\"");
    for (int codePoint : value.codePoints().toArray()) {
      int simple = codePoint == '\033' ? -1 : ESCAPED_CHARS.indexOf(codePoint);
      if (simple >= 0) {
        out.append('\\').append(ESCAPE_LETTERS.charAt(simple));
      } else if (codePoint < ' ' || isRawByte(codePoint)) {
        out.append("\\x").append(hexByte(codePoint));
      } else {
        out.appendCodePoint(codePoint);
      }
    }
    return out.append('"').toString();
  }

  /** A JSON string in which slashes and Unicode stay as they are and invalid bytes are replaced. */
  static String toJson(String value) {
    StringBuilder out = new StringBuilder("\"");
    for (int codePoint : value.codePoints().toArray()) {
      int simple = "\n\r\t\f\b\"\\".indexOf(codePoint);
      if (simple >= 0) {
        out.append('\\').append("nrtfb\"\\".charAt(simple));
      } else if (codePoint < ' ') {
        out.append("\\u00").append(hexByte(codePoint));
      } else {
        out.appendCodePoint(isRawByte(codePoint) ? 0xFFFD : codePoint);
      }
    }
    return out.append('"').toString();
  }

  private static String hexByte(int value) {
    return Integer.toHexString(0x100 | (value & 0xFF)).substring(1);
  }
}
