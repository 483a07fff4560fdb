package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** The target of a {@code goto}. */
public final class LabelStmt extends Stmt {
  private final Identifier label;

  LabelStmt(int id, int start, int end, List<DocComment> docComments, Identifier label) {
    super(NodeKind.LABEL_STMT, id, start, end, docComments);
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
