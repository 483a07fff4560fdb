package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code try} with its handlers. */
public final class TryStmt extends Stmt {
  private final List<Stmt> body;
  private final List<CatchClause> catches;
  private final @Nullable FinallyClause finallyClause;

  TryStmt(
      int id,
      int start,
      int end,
      List<DocComment> docComments,
      List<Stmt> body,
      List<CatchClause> catches,
      @Nullable FinallyClause finallyClause) {
    super(NodeKind.TRY_STMT, id, start, end, docComments);
    this.body = List.copyOf(body);
    this.catches = List.copyOf(catches);
    this.finallyClause = finallyClause;
  }

  public List<Stmt> body() {
    return body;
  }

  public List<CatchClause> catches() {
    return catches;
  }

  public @Nullable FinallyClause finallyClause() {
    return finallyClause;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visitAll(body, action);
    visitAll(catches, action);
    visit(finallyClause, action);
  }
}
