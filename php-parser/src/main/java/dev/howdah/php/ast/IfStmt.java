package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code if} with its further branches. */
public final class IfStmt extends Stmt {
  private final Expr condition;
  private final List<Stmt> body;
  private final List<ElseIfClause> elseIfs;
  private final @Nullable ElseClause elseClause;

  IfStmt(
      int id,
      int start,
      int end,
      List<DocComment> docComments,
      Expr condition,
      List<Stmt> body,
      List<ElseIfClause> elseIfs,
      @Nullable ElseClause elseClause) {
    super(NodeKind.IF_STMT, id, start, end, docComments);
    this.condition = condition;
    this.body = List.copyOf(body);
    this.elseIfs = List.copyOf(elseIfs);
    this.elseClause = elseClause;
  }

  public Expr condition() {
    return condition;
  }

  public List<Stmt> body() {
    return body;
  }

  public List<ElseIfClause> elseIfs() {
    return elseIfs;
  }

  public @Nullable ElseClause elseClause() {
    return elseClause;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(condition);
    visitAll(body, action);
    visitAll(elseIfs, action);
    visit(elseClause, action);
  }
}
