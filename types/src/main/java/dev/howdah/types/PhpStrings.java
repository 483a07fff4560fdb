package dev.howdah.types;

import dev.howdah.types.internal.support.NumericStrings;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * PHP's view of a string. A Java string stands for bytes: they are decoded as UTF-8, and each
 * invalid byte is kept as a lone surrogate from U+DC80 to U+DCFF.
 */
public final class PhpStrings {
  private static final int ESCAPE = 0xDC00;

  private PhpStrings() {}

  /** The bytes that a string stands for; the inverse of {@link #fromBytes}. */
  public static byte[] toBytes(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length());
    int i = 0;
    while (i < text.length()) {
      int point = text.codePointAt(i);
      i += Character.charCount(point);
      if (point < 0x80 || (point >= ESCAPE + 0x80 && point <= ESCAPE + 0xFF)) {
        bytes.write(point & 0xFF);
      } else {
        bytes.writeBytes(Character.toString(point).getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** The string that stands for these bytes, whether or not they are valid UTF-8. */
  public static String fromBytes(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (ESCAPE + (in.get() & 0xFF)));
    }
    return out.flip().toString();
  }

  /** The number of bytes, as {@code strlen} counts. */
  public static int length(String text) {
    return isAscii(text) ? text.length() : toBytes(text).length;
  }

  /** Orders by bytes, as {@code strcmp} does. */
  public static int compare(String a, String b) {
    return isAscii(a) && isAscii(b)
        ? a.compareTo(b)
        : Arrays.compareUnsigned(toBytes(a), toBytes(b));
  }

  /** Changes ASCII letters only, as {@code strtolower} does. */
  public static String toLowerCase(String text) {
    return shift(text, 'A', 'Z', 'a' - 'A');
  }

  /** Changes ASCII letters only, as {@code strtoupper} does. */
  public static String toUpperCase(String text) {
    return shift(text, 'a', 'z', 'A' - 'a');
  }

  /** As {@code is_numeric} decides in PHP 8, which allows white space at both ends. */
  public static boolean isNumeric(String text) {
    return parseNumeric(text) != null;
  }

  /**
   * The {@link Long} or {@link Double} that a numeric string stands for; null for other strings.
   */
  public static @Nullable Number parseNumeric(String text) {
    return NumericStrings.parseNumeric(text);
  }

  /** The integer that a string becomes as an array key; null when it stays a string. */
  public static @Nullable Long asIntegerKey(String text) {
    return NumericStrings.asIntegerKey(text);
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  private static String shift(String text, char first, char last, int distance) {
    char[] shifted = null;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= first && c <= last) {
        if (shifted == null) {
          shifted = text.toCharArray();
        }
        shifted[i] = (char) (c + distance);
      }
    }
    return shifted == null ? text : new String(shifted);
  }
}
