package dev.howdah.php.ast;

import java.util.function.Consumer;

/** A directive of a {@link DeclareStmt}. */
public final class DeclareItem extends Node {
  private final Identifier name;
  private final Expr value;

  DeclareItem(int id, int start, int end, Identifier name, Expr value) {
    super(NodeKind.DECLARE_ITEM, id, start, end);
    this.name = name;
    this.value = value;
  }

  public Identifier name() {
    return name;
  }

  public Expr value() {
    return value;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(name);
    action.accept(value);
  }
}
