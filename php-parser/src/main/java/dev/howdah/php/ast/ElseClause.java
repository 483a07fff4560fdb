package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** An {@code else} branch. */
public final class ElseClause extends Node {
  private final List<Stmt> body;

  ElseClause(int id, int start, int end, List<Stmt> body) {
    super(NodeKind.ELSE_CLAUSE, id, start, end);
    this.body = List.copyOf(body);
  }

  public List<Stmt> body() {
    return body;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visitAll(body, action);
  }
}
