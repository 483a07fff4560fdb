package dev.howdah.internal.diagnostic;

import dev.howdah.SourceRange;
import dev.howdah.php.ast.SourceText;
import org.jspecify.annotations.Nullable;

/** A range whose lines and columns are worked out when they are asked for. */
public final class TextRange implements SourceRange {
  /** For a diagnostic about a file as a whole. */
  public static final TextRange NONE = new TextRange(SourceText.of(new byte[0]), 0, 0);

  private final SourceText source;
  private final int start;
  private final int end;

  public TextRange(SourceText source, int start, int end) {
    this.source = source;
    this.start = Math.max(0, Math.min(start, source.length()));
    this.end = Math.max(this.start, Math.min(end, source.length()));
  }

  public SourceText source() {
    return source;
  }

  String firstLine() {
    int line = startLine();
    return source.text(source.offset(line, 1), source.offset(line, Integer.MAX_VALUE));
  }

  @Override
  public int startLine() {
    return source.line(start);
  }

  @Override
  public int startColumn() {
    return source.column(start);
  }

  @Override
  public int endLine() {
    return source.line(end);
  }

  @Override
  public int endColumn() {
    return source.column(end);
  }

  @Override
  public int startOffset() {
    return start;
  }

  @Override
  public int endOffset() {
    return end;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TextRange range
        && start == range.start
        && end == range.end
        && startLine() == range.startLine()
        && endLine() == range.endLine();
  }

  @Override
  public int hashCode() {
    return 31 * start + end;
  }

  @Override
  public String toString() {
    return startLine() + ":" + startColumn() + "-" + endLine() + ":" + endColumn();
  }
}
