package dev.howdah.php.ast;

import java.util.function.Consumer;

/** A compound assignment such as {@code $target += $value}. */
public final class AssignOp extends Expr {
  private final InfixOperator operator;
  private final Expr target;
  private final Expr value;

  AssignOp(int id, int start, int end, InfixOperator operator, Expr target, Expr value) {
    super(NodeKind.ASSIGN_OP, id, start, end);
    this.operator = operator;
    this.target = target;
    this.value = value;
  }

  public InfixOperator operator() {
    return operator;
  }

  public Expr target() {
    return target;
  }

  public Expr value() {
    return value;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(target);
    action.accept(value);
  }
}
