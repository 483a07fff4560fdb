package dev.howdah.php.ast;

import java.util.function.Consumer;

/** {@code print $expr} */
public final class Print extends Expr {
  private final Expr expr;

  Print(int id, int start, int end, Expr expr) {
    super(NodeKind.PRINT, id, start, end);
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
