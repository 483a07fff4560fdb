package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** An expression run for its effects. */
public final class ExpressionStmt extends Stmt {
  private final Expr expr;

  ExpressionStmt(int id, int start, int end, List<DocComment> docComments, Expr expr) {
    super(NodeKind.EXPRESSION_STMT, id, start, end, docComments);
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
