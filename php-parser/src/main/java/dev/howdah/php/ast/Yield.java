package dev.howdah.php.ast;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code yield}, {@code yield $value} or {@code yield $key => $value} */
public final class Yield extends Expr {
  private final @Nullable Expr key;
  private final @Nullable Expr value;

  Yield(int id, int start, int end, @Nullable Expr key, @Nullable Expr value) {
    super(NodeKind.YIELD, id, start, end);
    this.key = key;
    this.value = value;
  }

  public @Nullable Expr key() {
    return key;
  }

  public @Nullable Expr value() {
    return value;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visit(key, action);
    visit(value, action);
  }
}
