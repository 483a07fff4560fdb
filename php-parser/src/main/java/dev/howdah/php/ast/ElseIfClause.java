package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/**
 * An {@code elseif} branch. In two words, {@code else if} is an {@link ElseClause} that holds an
 * {@link IfStmt}.
 */
public final class ElseIfClause extends Node {
  private final Expr condition;
  private final List<Stmt> body;

  ElseIfClause(int id, int start, int end, Expr condition, List<Stmt> body) {
    super(NodeKind.ELSE_IF_CLAUSE, id, start, end);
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
