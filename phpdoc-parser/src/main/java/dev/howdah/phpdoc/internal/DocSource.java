package dev.howdah.phpdoc.internal;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The text of one parse, with what is derived from it on demand. Confined to one thread. */
final class DocSource {
  private final String text;
  private final int contentEnd;
  private @Nullable Map<String, Integer> lastHtmlEndTags;
  private int cursor;
  private int lineAtCursor;
  private int bytesAtCursor;

  DocSource(String text) {
    this.text = text;
    int end = text.length();
    while (end > 0 && DocChars.isSpace(text.charAt(end - 1))) {
      end--;
    }
    this.contentEnd = text.startsWith("*/", end - 2) ? end - 2 : text.length();
  }

  String text() {
    return text;
  }

  /** The offset of the closing delimiter, or the length of a text that has none. */
  int contentEnd() {
    return contentEnd;
  }

  DocToken tokenAt(int offset) {
    return DocLexer.read(this, offset);
  }

  /** The number of line breaks before an offset. */
  int lineAt(int offset) {
    seek(offset);
    return lineAtCursor;
  }

  int byteOffsetAt(int offset) {
    seek(offset);
    return bytesAtCursor;
  }

  /** Questions come nearly in text order, so counting from the last answer keeps a parse linear. */
  private void seek(int offset) {
    int direction = offset >= cursor ? 1 : -1;
    for (int i = Math.min(cursor, offset), end = Math.max(cursor, offset); i < end; i++) {
      char c = text.charAt(i);
      bytesAtCursor += c < 0x80 ? direction : direction * wideByteCount(i);
      lineAtCursor += c == '\n' ? direction : 0;
    }
    cursor = offset;
  }

  /** A lone low surrogate stands for one invalid byte; in a pair it completes four bytes. */
  private int wideByteCount(int offset) {
    char c = text.charAt(offset);
    if (Character.isLowSurrogate(c)) {
      return 1;
    }
    return c < 0x800 ? 2 : 3;
  }

  /** Whether an angle bracket opens an HTML element that is closed later, and so starts prose. */
  boolean opensHtml(DocToken openAngle) {
    Map<String, Integer> endTags = htmlEndTags();
    if (endTags.isEmpty()) {
      return false;
    }
    DocToken name = openAngle.next();
    return name.is(DocTokenKind.IDENTIFIER)
        && name.next().is(DocTokenKind.CLOSE_ANGLE)
        && endTags.getOrDefault(name.text(), -1) > name.start();
  }

  private Map<String, Integer> htmlEndTags() {
    if (lastHtmlEndTags == null) {
      lastHtmlEndTags = new HashMap<>();
      for (int i = text.indexOf("</"); i >= 0; i = text.indexOf("</", i + 2)) {
        int end = DocChars.identifierEnd(text, i + 2);
        if (DocChars.at(text, end) == '>') {
          lastHtmlEndTags.put(text.substring(i + 2, end), i);
        }
      }
    }
    return lastHtmlEndTags;
  }
}
