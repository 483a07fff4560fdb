package dev.howdah.php.ast;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An argument of a call or an attribute. */
public final class Arg extends Node {
  private final @Nullable Identifier name;
  private final Expr value;
  private final boolean unpack;
  private final boolean byRef;

  Arg(
      int id,
      int start,
      int end,
      @Nullable Identifier name,
      Expr value,
      boolean unpack,
      boolean byRef) {
    super(NodeKind.ARG, id, start, end);
    this.name = name;
    this.value = value;
    this.unpack = unpack;
    this.byRef = byRef;
  }

  public @Nullable Identifier name() {
    return name;
  }

  public Expr value() {
    return value;
  }

  public boolean unpack() {
    return unpack;
  }

  public boolean byRef() {
    return byRef;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visit(name, action);
    action.accept(value);
  }
}
