package dev.howdah.php.ast;

import java.util.function.Consumer;

/** {@code $target = $value} */
public final class Assign extends Expr {
  private final Expr target;
  private final Expr value;

  Assign(int id, int start, int end, Expr target, Expr value) {
    super(NodeKind.ASSIGN, id, start, end);
    this.target = target;
    this.value = value;
  }

  public Expr target() {
    return target;
  }

  public Expr value() {
    return value;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(target);
    action.accept(value);
  }
}
