package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** A destructuring target, {@code list(...)} or {@code [...]}. */
public final class ListExpr extends Expr {
  private final List<ArrayItem> items;
  private final boolean isShortSyntax;

  ListExpr(int id, int start, int end, List<ArrayItem> items, boolean isShortSyntax) {
    super(NodeKind.LIST_EXPR, id, start, end);
    this.items = List.copyOf(items);
    this.isShortSyntax = isShortSyntax;
  }

  public List<ArrayItem> items() {
    return items;
  }

  public boolean isShortSyntax() {
    return isShortSyntax;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visitAll(items, action);
  }
}
