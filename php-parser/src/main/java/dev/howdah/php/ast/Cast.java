package dev.howdah.php.ast;

import java.util.function.Consumer;

/** {@code (int) $operand} and its kin. */
public final class Cast extends Expr {
  private final CastKind castKind;
  private final String spelling;
  private final Expr operand;

  Cast(int id, int start, int end, CastKind castKind, String spelling, Expr operand) {
    super(NodeKind.CAST, id, start, end);
    this.castKind = castKind;
    this.spelling = spelling;
    this.operand = operand;
  }

  public CastKind castKind() {
    return castKind;
  }

  /** The word between the parentheses, in lower case. */
  public String spelling() {
    return spelling;
  }

  public Expr operand() {
    return operand;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(operand);
  }
}
