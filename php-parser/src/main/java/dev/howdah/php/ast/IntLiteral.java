package dev.howdah.php.ast;

/** An integer literal. One too large for 64 bits is a {@link FloatLiteral}. */
public final class IntLiteral extends Expr {
  private final long value;
  private final int radix;

  IntLiteral(int id, int start, int end, long value, int radix) {
    super(NodeKind.INT_LITERAL, id, start, end);
    this.value = value;
    this.radix = radix;
  }

  public long value() {
    return value;
  }

  public int radix() {
    return radix;
  }
}
