package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A label of a {@link SwitchStmt} with the statements up to the next one. */
public final class SwitchCase extends Node {
  private final @Nullable Expr condition;
  private final List<Stmt> body;

  SwitchCase(int id, int start, int end, @Nullable Expr condition, List<Stmt> body) {
    super(NodeKind.SWITCH_CASE, id, start, end);
    this.condition = condition;
    this.body = List.copyOf(body);
  }

  /** Null for {@code default}. */
  public @Nullable Expr condition() {
    return condition;
  }

  public List<Stmt> body() {
    return body;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visit(condition, action);
    visitAll(body, action);
  }
}
