package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** Braces that belong to no control structure. */
public final class BlockStmt extends Stmt {
  private final List<Stmt> body;

  BlockStmt(int id, int start, int end, List<DocComment> docComments, List<Stmt> body) {
    super(NodeKind.BLOCK_STMT, id, start, end, docComments);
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
