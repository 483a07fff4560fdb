package dev.howdah.php.ast;

import java.util.function.Consumer;

/** {@code empty($expr)} */
public final class Empty extends Expr {
  private final Expr expr;

  Empty(int id, int start, int end, Expr expr) {
    super(NodeKind.EMPTY, id, start, end);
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
