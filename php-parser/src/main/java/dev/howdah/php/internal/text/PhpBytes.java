package dev.howdah.php.internal.text;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/**
 * Converts between PHP's byte strings and Java strings without loss. Bytes are read as UTF-8, and
 * each invalid byte is kept as a lone surrogate from U+DC80 to U+DCFF.
 */
public final class PhpBytes {
  private static final int ESCAPE_BASE = 0xDC00;
  private static final char REPLACEMENT = 0xFFFD;

  private PhpBytes() {}

  /** Decodes the bytes from {@code start} up to, but not including, {@code end}. */
  public static String decode(byte[] bytes, int start, int end) {
    String text = new String(bytes, start, end - start, StandardCharsets.UTF_8);
    return text.indexOf(REPLACEMENT) < 0 ? text : decodeKeepingInvalid(bytes, start, end);
  }

  private static String decodeKeepingInvalid(byte[] bytes, int start, int end) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, start, end - start);
    CharBuffer out = CharBuffer.allocate(end - start);
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (ESCAPE_BASE | (in.get() & 0xFF)));
    }
    return out.flip().toString();
  }

  /** The inverse of {@link #decode}. */
  public static byte[] encode(String text) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(text.length());
    int runStart = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= ESCAPE_BASE + 0x80
          && c <= ESCAPE_BASE + 0xFF
          && (i == 0 || !Character.isHighSurrogate(text.charAt(i - 1)))) {
        out.writeBytes(text.substring(runStart, i).getBytes(StandardCharsets.UTF_8));
        out.write(c - ESCAPE_BASE);
        runStart = i + 1;
      }
    }
    out.writeBytes(text.substring(runStart).getBytes(StandardCharsets.UTF_8));
    return out.toByteArray();
  }
}
