package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** A {@code while} loop. */
public final class WhileStmt extends Stmt {
  private final Expr condition;
  private final List<Stmt> body;

  WhileStmt(
      int id, int start, int end, List<DocComment> docComments, Expr condition, List<Stmt> body) {
    super(NodeKind.WHILE_STMT, id, start, end, docComments);
    this.condition = condition;
    this.body = List.copyOf(body);
  }

  public Expr condition() {
    return condition;
  }

  public List<Stmt> body() {
    return body;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(condition);
    visitAll(body, action);
  }
}
