package dev.howdah.php.ast;

/** A docblock, with its byte offsets. */
public final class DocComment {
  private final String text;
  private final int start;
  private final int end;
  private final NameContext nameContext;
  private final boolean afterAttributes;

  private DocComment(
      String text, int start, int end, NameContext nameContext, boolean afterAttributes) {
    this.text = text;
    this.start = start;
    this.end = end;
    this.nameContext = nameContext;
    this.afterAttributes = afterAttributes;
  }

  public static DocComment of(
      String text, int start, int end, NameContext nameContext, boolean afterAttributes) {
    return new DocComment(text, start, end, nameContext, afterAttributes);
  }

  /** With its delimiters. */
  public String text() {
    return text;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** The namespace and imports in force where it stands. */
  public NameContext nameContext() {
    return nameContext;
  }

  /** Whether it stands between the attributes of its declaration and the rest. */
  public boolean afterAttributes() {
    return afterAttributes;
  }
}
