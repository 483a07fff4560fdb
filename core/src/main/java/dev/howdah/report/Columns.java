package dev.howdah.report;

import java.util.ArrayList;
import java.util.List;

/** Measures and wraps text by the columns that it takes in a terminal. */
final class Columns {
  private Columns() {}

  static int of(String text) {
    int width = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      width += of(text.codePointAt(at));
    }
    return width;
  }

  private static int of(int c) {
    if (c < 0x300) {
      return 1;
    }
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        (c >= 0x1100 && c <= 0x115F)
            || (c >= 0x2E80 && c <= 0xD7A3)
            || (c >= 0xF900 && c <= 0xFAFF)
            || (c >= 0xFF00 && c <= 0xFF60)
            || (c >= 0x1F300 && c <= 0x3FFFD);
    return wide ? 2 : 1;
  }

  /**
   * Breaks at spaces. A word that is wider than a line stays whole, so that it can be searched for.
   */
  static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    int lineStart = 0;
    int used = -1;
    for (int word = 0; word <= text.length(); ) {
      int space = text.indexOf(' ', word);
      int end = space < 0 ? text.length() : space;
      int size = of(text.substring(word, end));
      if (used > 0 && used + 1 + size > width) {
        lines.add(text.substring(lineStart, word - 1));
        lineStart = word;
        used = -1;
      }
      used += 1 + size;
      word = end + 1;
    }
    lines.add(text.substring(lineStart));
    return lines;
  }
}
