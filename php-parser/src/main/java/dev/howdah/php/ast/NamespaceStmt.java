package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A namespace with its statements, whether or not they are in braces. */
public final class NamespaceStmt extends Stmt {
  private final @Nullable Name name;
  private final List<Stmt> body;
  private final boolean isBraced;

  NamespaceStmt(
      int id,
      int start,
      int end,
      List<DocComment> docComments,
      @Nullable Name name,
      List<Stmt> body,
      boolean isBraced) {
    super(NodeKind.NAMESPACE_STMT, id, start, end, docComments);
    this.name = name;
    this.body = List.copyOf(body);
    this.isBraced = isBraced;
  }

  public @Nullable Name name() {
    return name;
  }

  public List<Stmt> body() {
    return body;
  }

  public boolean isBraced() {
    return isBraced;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visit(name, action);
    visitAll(body, action);
  }
}
