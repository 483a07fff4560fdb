package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** {@code unset($a, $b)} */
public final class UnsetStmt extends Stmt {
  private final List<Expr> exprs;

  UnsetStmt(int id, int start, int end, List<DocComment> docComments, List<Expr> exprs) {
    super(NodeKind.UNSET_STMT, id, start, end, docComments);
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
