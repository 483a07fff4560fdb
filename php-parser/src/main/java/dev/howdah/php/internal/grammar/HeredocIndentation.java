package dev.howdah.php.internal.grammar;

import dev.howdah.php.internal.lexer.SyntaxErrorLog;
import java.util.Arrays;

/** Takes the indentation of a heredoc's closing label off each line of its body. */
final class HeredocIndentation {
  private static final String MIXED = "Invalid indentation - tabs and spaces cannot be mixed";

  private final byte[] source;
  private final SyntaxErrorLog errors;
  private final int labelLine;
  private final int width;
  private boolean reported;

  HeredocIndentation(byte[] source, int labelLine, SyntaxErrorLog errors) {
    this.source = source;
    this.errors = errors;
    this.labelLine = labelLine;
    int end = labelLine;
    while (end < source.length && isBlank(source[end])) {
      if (source[end++] != source[labelLine]) {
        report(MIXED, labelLine);
      }
    }
    this.width = end - labelLine;
  }

  /**
   * @param isLast whether the body ends here, and not with an embedded expression
   */
  byte[] strip(int start, int end, boolean isLast) {
    if (width == 0) {
      return Arrays.copyOfRange(source, start, end);
    }
    byte[] out = new byte[end - start];
    int size = 0;
    int i = isLineBreak(source[start - 1]) ? skipIndentation(start, end, isLast) : start;
    while (i < end) {
      byte c = source[i++];
      out[size++] = c;
      if (isLineBreak(c)) {
        i = skipIndentation(i, end, isLast);
      }
    }
    return Arrays.copyOf(out, size);
  }

  /** Checks a line that starts with an embedded expression. */
  void requireNone(int lineStart) {
    if (width > 0) {
      reportTooShallow(lineStart);
    }
  }

  private int skipIndentation(int lineStart, int end, boolean isLast) {
    int i = lineStart;
    while (i < end && i - lineStart < width && isBlank(source[i])) {
      if (source[i++] != source[labelLine]) {
        report(MIXED, lineStart);
      }
    }
    boolean isBlankLine = i == end ? isLast : isLineBreak(source[i]);
    if (i - lineStart < width && !isBlankLine) {
      reportTooShallow(lineStart);
    }
    return i;
  }

  private void reportTooShallow(int offset) {
    report(
        "Invalid body indentation level (expecting an indentation level of at least " + width + ")",
        offset);
  }

  private void report(String message, int offset) {
    if (!reported) {
      errors.add(message, offset, offset);
    }
    reported = true;
  }

  private static boolean isBlank(byte c) {
    return c == ' ' || c == '\t';
  }

  private static boolean isLineBreak(byte c) {
    return c == '\n' || c == '\r';
  }
}
