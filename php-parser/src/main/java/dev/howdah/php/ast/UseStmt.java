package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** An import. A group is flattened into items with full names. */
public final class UseStmt extends Stmt {
  private final List<UseItem> items;
  private final boolean isGroup;

  UseStmt(
      int id,
      int start,
      int end,
      List<DocComment> docComments,
      List<UseItem> items,
      boolean isGroup) {
    super(NodeKind.USE_STMT, id, start, end, docComments);
    this.items = List.copyOf(items);
    this.isGroup = isGroup;
  }

  public List<UseItem> items() {
    return items;
  }

  public boolean isGroup() {
    return isGroup;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visitAll(items, action);
  }
}
