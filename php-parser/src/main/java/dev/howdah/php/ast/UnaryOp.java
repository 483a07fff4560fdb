package dev.howdah.php.ast;

import java.util.function.Consumer;

/** An operator before one operand. */
public final class UnaryOp extends Expr {
  private final PrefixOperator operator;
  private final Expr operand;

  UnaryOp(int id, int start, int end, PrefixOperator operator, Expr operand) {
    super(NodeKind.UNARY_OP, id, start, end);
    this.operator = operator;
    this.operand = operand;
  }

  public PrefixOperator operator() {
    return operator;
  }

  public Expr operand() {
    return operand;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(operand);
  }
}
