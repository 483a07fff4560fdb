package dev.howdah.php.ast;

/** A floating-point literal. */
public final class FloatLiteral extends Expr {
  private final double value;

  FloatLiteral(int id, int start, int end, double value) {
    super(NodeKind.FLOAT_LITERAL, id, start, end);
    this.value = value;
  }

  public double value() {
    return value;
  }
}
