package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** {@code [...]} or {@code array(...)} as a value. */
public final class ArrayLiteral extends Expr {
  private final List<ArrayItem> items;
  private final boolean isShortSyntax;

  ArrayLiteral(int id, int start, int end, List<ArrayItem> items, boolean isShortSyntax) {
    super(NodeKind.ARRAY_LITERAL, id, start, end);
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
