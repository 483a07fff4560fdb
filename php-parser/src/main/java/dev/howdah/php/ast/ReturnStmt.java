package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code return} */
public final class ReturnStmt extends Stmt {
  private final @Nullable Expr expr;

  ReturnStmt(int id, int start, int end, List<DocComment> docComments, @Nullable Expr expr) {
    super(NodeKind.RETURN_STMT, id, start, end, docComments);
    this.expr = expr;
  }

  public @Nullable Expr expr() {
    return expr;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visit(expr, action);
  }
}
