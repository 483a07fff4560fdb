package dev.howdah.php.ast;

/** The byte offsets of a comment. {@link SourceText#text} gives its text. */
public final class Comment {
  private final int start;
  private final int end;
  private final boolean isDocComment;

  private Comment(int start, int end, boolean isDocComment) {
    this.start = start;
    this.end = end;
    this.isDocComment = isDocComment;
  }

  public static Comment of(int start, int end, boolean isDocComment) {
    return new Comment(start, end, isDocComment);
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public boolean isDocComment() {
    return isDocComment;
  }
}
