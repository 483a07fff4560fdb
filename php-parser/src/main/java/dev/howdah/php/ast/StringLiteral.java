package dev.howdah.php.ast;

/** A string without interpolation, or a run of text in one that has it. */
public final class StringLiteral extends Expr {
  private final String value;
  private final boolean isDoubleQuoted;

  StringLiteral(int id, int start, int end, String value, boolean isDoubleQuoted) {
    super(NodeKind.STRING_LITERAL, id, start, end);
    this.value = value;
    this.isDoubleQuoted = isDoubleQuoted;
  }

  /** With escapes decoded. */
  public String value() {
    return value;
  }

  /** True for double quotes and heredocs. */
  public boolean isDoubleQuoted() {
    return isDoubleQuoted;
  }
}
