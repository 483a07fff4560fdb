package dev.howdah.report;

import dev.howdah.Diagnostic;
import dev.howdah.SourceRange;
import org.jspecify.annotations.Nullable;

/**
 * The line on which a diagnostic starts, cut to a width, and the marks that underline its range.
 */
record SourceExcerpt(String code, String underline) {
  private static final String CUT = "…";

  /** Null when there is no code to show. */
  static @Nullable SourceExcerpt of(Diagnostic diagnostic, int width) {
    String line = diagnostic.sourceLine().stripTrailing();
    if (line.isBlank()) {
      return null;
    }
    SourceRange range = diagnostic.range();
    int start = Math.min(range.startColumn() - 1, line.length());
    int end =
        range.endLine() > range.startLine()
            ? line.length()
            : Math.min(range.endColumn() - 1, line.length());
    int indent = Math.min(line.length() - line.stripLeading().length(), start);
    int from = whole(line, end - indent <= width ? indent : Math.max(indent, start - width / 4));
    int to = whole(line, Math.min(line.length(), from + width));
    String lead = from > indent ? CUT : "";
    int before = Columns.of(lead + shown(line, from, start));
    int through = Columns.of(lead + shown(line, from, Math.min(end, to)));
    return new SourceExcerpt(
        lead + shown(line, from, to) + (to < line.length() ? CUT : ""),
        " ".repeat(before) + "^".repeat(Math.max(1, through - before)));
  }

  private static String shown(String line, int from, int to) {
    return ReportText.line(line.substring(from, to).replace('\t', ' '));
  }

  /** Moves an index out of the middle of a surrogate pair. */
  private static int whole(String line, int index) {
    return index > 0 && Character.isHighSurrogate(line.charAt(index - 1)) ? index - 1 : index;
  }
}
