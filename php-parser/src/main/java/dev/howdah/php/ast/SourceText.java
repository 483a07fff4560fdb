package dev.howdah.php.ast;

import dev.howdah.php.internal.text.PhpBytes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a file, and the way between byte offsets and positions. Lines and columns count from
 * 1, and columns are in UTF-16 units. A line ends at LF or CRLF. Safe for many threads.
 */
public final class SourceText {
  private final byte[] bytes;
  private volatile int @Nullable [] lineStarts;

  private SourceText(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Keeps the array without copying it, so the caller must not change it afterwards. */
  public static SourceText of(byte[] bytes) {
    return new SourceText(bytes);
  }

  /** In bytes. */
  public int length() {
    return bytes.length;
  }

  public byte byteAt(int offset) {
    return bytes[offset];
  }

  /** A copy of the bytes. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /**
   * The bytes between two offsets, read as UTF-8. Each invalid byte is kept as a lone surrogate
   * from U+DC80 to U+DCFF.
   */
  public String text(int start, int end) {
    return PhpBytes.decode(bytes, start, end);
  }

  public int lineCount() {
    return lineStarts().length;
  }

  /** The line of an offset. One outside the file counts as the nearest inside. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts(), clamp(offset));
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The column of an offset. One outside the file counts as the nearest inside. */
  public int column(int offset) {
    return text(lineStarts()[line(offset) - 1], clamp(offset)).length() + 1;
  }

  /**
   * The offset of a position. A column past the end of its line gives that end, before the line
   * break.
   */
  public int offset(int line, int column) {
    int[] starts = lineStarts();
    if (line < 1) {
      return 0;
    }
    if (line > starts.length) {
      return bytes.length;
    }
    int start = starts[line - 1];
    int end = line == starts.length ? bytes.length : starts[line] - 1;
    if (line < starts.length && end > start && bytes[end - 1] == '\r') {
      end--;
    }
    String text = text(start, end);
    int units = Math.min(Math.max(column, 1) - 1, text.length());
    if (units > 0 && Character.isHighSurrogate(text.charAt(units - 1))) {
      units--;
    }
    return start + PhpBytes.encode(text.substring(0, units)).length;
  }

  private int clamp(int offset) {
    return Math.max(0, Math.min(offset, bytes.length));
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      starts = findLineStarts();
      lineStarts = starts;
    }
    return starts;
  }

  private int[] findLineStarts() {
    int[] starts = new int[bytes.length / 24 + 2];
    int count = 1;
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] == '\n') {
        if (count == starts.length) {
          starts = Arrays.copyOf(starts, count * 2);
        }
        starts[count++] = i + 1;
      }
    }
    return Arrays.copyOf(starts, count);
  }
}
