package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** A {@code finally} block. */
public final class FinallyClause extends Node {
  private final List<Stmt> body;

  FinallyClause(int id, int start, int end, List<Stmt> body) {
    super(NodeKind.FINALLY_CLAUSE, id, start, end);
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
