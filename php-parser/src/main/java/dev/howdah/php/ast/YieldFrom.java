package dev.howdah.php.ast;

import java.util.function.Consumer;

/** {@code yield from $expr} */
public final class YieldFrom extends Expr {
  private final Expr expr;

  YieldFrom(int id, int start, int end, Expr expr) {
    super(NodeKind.YIELD_FROM, id, start, end);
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
