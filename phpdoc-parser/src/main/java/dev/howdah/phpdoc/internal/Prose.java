package dev.howdah.phpdoc.internal;

/**
 * Free text, which runs up to the next line that starts with a tag.
 *
 * @param text the lines without their margins
 * @param end the offset past the last visible character, or where reading began if there is none
 * @param resume the offset of the next tag, or the end of the docblock's content
 */
record Prose(String text, int end, int resume) {
  static Prose read(DocSource source, int from) {
    return read(source, from, false);
  }

  /** Text that an unknown tag in the middle of a line also ends, as in {@code @Id @Column}. */
  static Prose readUntilInlineTag(DocSource source, int from) {
    return read(source, from, true);
  }

  private static Prose read(DocSource source, int from, boolean inlineTags) {
    String text = source.text();
    int limit = source.contentEnd();
    int stop = Math.min(from, limit);
    while (true) {
      stop = inlineTags ? lineEndOrInlineTag(text, stop, limit) : lineEnd(text, stop, limit);
      if (stop == limit || text.charAt(stop) != '\n') {
        break;
      }
      stop = Math.min(limit, DocChars.skipBlanks(text, DocChars.marginEnd(text, stop + 1)));
      if (DocChars.tagNameEnd(text, stop) > stop) {
        break;
      }
    }
    int end = visibleEnd(text, from, stop);
    return new Prose(withoutMargins(text, from, end), end, stop);
  }

  private static int lineEnd(String text, int from, int limit) {
    int end = text.indexOf('\n', from);
    return end < 0 || end > limit ? limit : end;
  }

  private static int lineEndOrInlineTag(String text, int from, int limit) {
    int i = from;
    while (i < limit && text.charAt(i) != '\n') {
      char c = text.charAt(i);
      if (c == '@' && DocChars.isBlank(text.charAt(i - 1)) && isUnknownTag(text, i)) {
        return i;
      }
      boolean opensString = (c == '"' || c == '\'') && DocChars.isBlank(text.charAt(i - 1));
      i = opensString ? Math.max(i + 1, DocChars.stringEnd(text, i)) : i + 1;
    }
    return Math.min(i, limit);
  }

  private static boolean isUnknownTag(String text, int offset) {
    int end = DocChars.tagNameEnd(text, offset);
    return end > offset && TagSyntax.of(text.substring(offset, end)) == TagSyntax.UNKNOWN;
  }

  /** Steps back over white space and over the stars of margins. */
  private static int visibleEnd(String text, int from, int stop) {
    int end = stop;
    while (end > from && (DocChars.isSpace(text.charAt(end - 1)) || isMarginStar(text, end - 1))) {
      end--;
    }
    return Math.max(end, from);
  }

  private static boolean isMarginStar(String text, int offset) {
    if (text.charAt(offset) != '*') {
      return false;
    }
    int i = offset - 1;
    while (i >= 0 && DocChars.isBlank(text.charAt(i))) {
      i--;
    }
    return i >= 0 && text.charAt(i) == '\n';
  }

  /** The text between two offsets, without leading blanks and with bare line feeds for margins. */
  static String withoutMargins(String text, int from, int end) {
    int start = DocChars.skipBlanks(text, from);
    if (start >= end) {
      return "";
    }
    StringBuilder out = new StringBuilder(end - start);
    for (int i = start; i < end; i++) {
      if (text.charAt(i) == '\n') {
        out.append(text, start, i > start && text.charAt(i - 1) == '\r' ? i - 1 : i).append('\n');
        start = Math.min(end, DocChars.marginEnd(text, i + 1));
      }
    }
    return out.append(text, start, end).toString();
  }
}
