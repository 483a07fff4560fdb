package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** A {@code do ... while} loop. */
public final class DoWhileStmt extends Stmt {
  private final List<Stmt> body;
  private final Expr condition;

  DoWhileStmt(
      int id, int start, int end, List<DocComment> docComments, List<Stmt> body, Expr condition) {
    super(NodeKind.DO_WHILE_STMT, id, start, end, docComments);
    this.body = List.copyOf(body);
    this.condition = condition;
  }

  public List<Stmt> body() {
    return body;
  }

  public Expr condition() {
    return condition;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visitAll(body, action);
    action.accept(condition);
  }
}
