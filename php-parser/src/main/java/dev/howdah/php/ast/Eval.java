package dev.howdah.php.ast;

import java.util.function.Consumer;

/** {@code eval($expr)} */
public final class Eval extends Expr {
  private final Expr expr;

  Eval(int id, int start, int end, Expr expr) {
    super(NodeKind.EVAL, id, start, end);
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
