package dev.howdah.php.ast;

import java.util.function.Consumer;

/** {@code ++} or {@code --}, before or after its target. */
public final class IncDec extends Expr {
  private final boolean increment;
  private final boolean prefix;
  private final Expr target;

  IncDec(int id, int start, int end, boolean increment, boolean prefix, Expr target) {
    super(NodeKind.INC_DEC, id, start, end);
    this.increment = increment;
    this.prefix = prefix;
    this.target = target;
  }

  public boolean increment() {
    return increment;
  }

  public boolean prefix() {
    return prefix;
  }

  public Expr target() {
    return target;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(target);
  }
}
