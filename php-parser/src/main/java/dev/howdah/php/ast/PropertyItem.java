package dev.howdah.php.ast;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One property of a {@link PropertyDecl}. */
public final class PropertyItem extends Node {
  private final Identifier name;
  private final @Nullable Expr defaultValue;

  PropertyItem(int id, int start, int end, Identifier name, @Nullable Expr defaultValue) {
    super(NodeKind.PROPERTY_ITEM, id, start, end);
    this.name = name;
    this.defaultValue = defaultValue;
  }

  /** Without the dollar sign. */
  public Identifier name() {
    return name;
  }

  public @Nullable Expr defaultValue() {
    return defaultValue;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(name);
    visit(defaultValue, action);
  }
}
