package dev.howdah.php.ast;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An element of an {@link ArrayLiteral} or a {@link ListExpr}. */
public final class ArrayItem extends Node {
  private final @Nullable Expr key;
  private final Expr value;
  private final boolean byRef;
  private final boolean unpack;

  ArrayItem(
      int id, int start, int end, @Nullable Expr key, Expr value, boolean byRef, boolean unpack) {
    super(NodeKind.ARRAY_ITEM, id, start, end);
    this.key = key;
    this.value = value;
    this.byRef = byRef;
    this.unpack = unpack;
  }

  public @Nullable Expr key() {
    return key;
  }

  public Expr value() {
    return value;
  }

  public boolean byRef() {
    return byRef;
  }

  public boolean unpack() {
    return unpack;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visit(key, action);
    action.accept(value);
  }
}
