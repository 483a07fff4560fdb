package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** A {@code for} loop. */
public final class ForStmt extends Stmt {
  private final List<Expr> init;
  private final List<Expr> conditions;
  private final List<Expr> steps;
  private final List<Stmt> body;

  ForStmt(
      int id,
      int start,
      int end,
      List<DocComment> docComments,
      List<Expr> init,
      List<Expr> conditions,
      List<Expr> steps,
      List<Stmt> body) {
    super(NodeKind.FOR_STMT, id, start, end, docComments);
    this.init = List.copyOf(init);
    this.conditions = List.copyOf(conditions);
    this.steps = List.copyOf(steps);
    this.body = List.copyOf(body);
  }

  public List<Expr> init() {
    return init;
  }

  public List<Expr> conditions() {
    return conditions;
  }

  public List<Expr> steps() {
    return steps;
  }

  public List<Stmt> body() {
    return body;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visitAll(init, action);
    visitAll(conditions, action);
    visitAll(steps, action);
    visitAll(body, action);
  }
}
