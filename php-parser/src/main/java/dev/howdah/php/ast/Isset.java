package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** {@code isset($a, $b)} */
public final class Isset extends Expr {
  private final List<Expr> exprs;

  Isset(int id, int start, int end, List<Expr> exprs) {
    super(NodeKind.ISSET, id, start, end);
    this.exprs = List.copyOf(exprs);
  }

  public List<Expr> exprs() {
    return exprs;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visitAll(exprs, action);
  }
}
