package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** {@code goto label} */
public final class GotoStmt extends Stmt {
  private final Identifier label;

  GotoStmt(int id, int start, int end, List<DocComment> docComments, Identifier label) {
    super(NodeKind.GOTO_STMT, id, start, end, docComments);
    this.label = label;
  }

  public Identifier label() {
    return label;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(label);
  }
}
