package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code declare(name=value)} */
public final class DeclareStmt extends Stmt {
  private final List<DeclareItem> items;
  private final @Nullable List<Stmt> body;

  DeclareStmt(
      int id,
      int start,
      int end,
      List<DocComment> docComments,
      List<DeclareItem> items,
      @Nullable List<Stmt> body) {
    super(NodeKind.DECLARE_STMT, id, start, end, docComments);
    this.items = List.copyOf(items);
    this.body = body == null ? null : List.copyOf(body);
  }

  public List<DeclareItem> items() {
    return items;
  }

  /** Null when the directives apply to the rest of the file. */
  public @Nullable List<Stmt> body() {
    return body;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visitAll(items, action);
    visitAll(body, action);
  }
}
