package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** A declaration of global constants. */
public final class ConstStmt extends Stmt implements Attributed {
  private final List<Attribute> attributes;
  private final List<ConstItem> items;

  ConstStmt(
      int id,
      int start,
      int end,
      List<DocComment> docComments,
      List<Attribute> attributes,
      List<ConstItem> items) {
    super(NodeKind.CONST_STMT, id, start, end, docComments);
    this.attributes = List.copyOf(attributes);
    this.items = List.copyOf(items);
  }

  @Override
  public List<Attribute> attributes() {
    return attributes;
  }

  public List<ConstItem> items() {
    return items;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visitAll(attributes, action);
    visitAll(items, action);
  }
}
