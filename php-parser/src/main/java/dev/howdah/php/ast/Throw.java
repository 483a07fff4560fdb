package dev.howdah.php.ast;

import java.util.function.Consumer;

/** {@code throw $expr} */
public final class Throw extends Expr {
  private final Expr expr;

  Throw(int id, int start, int end, Expr expr) {
    super(NodeKind.THROW, id, start, end);
    this.expr = expr;
  }

  public Expr expr() {
    return expr;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(expr);
  }
}
