package dev.howdah.php.ast;

import java.util.function.Consumer;

/** An operator between two operands. */
public final class BinaryOp extends Expr {
  private final InfixOperator operator;
  private final Expr left;
  private final Expr right;

  BinaryOp(int id, int start, int end, InfixOperator operator, Expr left, Expr right) {
    super(NodeKind.BINARY_OP, id, start, end);
    this.operator = operator;
    this.left = left;
    this.right = right;
  }

  public InfixOperator operator() {
    return operator;
  }

  public Expr left() {
    return left;
  }

  public Expr right() {
    return right;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(left);
    action.accept(right);
  }
}
