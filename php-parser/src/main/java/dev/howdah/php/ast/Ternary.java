package dev.howdah.php.ast;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code $a ? $b : $c} or {@code $a ?: $c} */
public final class Ternary extends Expr {
  private final Expr condition;
  private final @Nullable Expr ifTrue;
  private final Expr ifFalse;

  Ternary(int id, int start, int end, Expr condition, @Nullable Expr ifTrue, Expr ifFalse) {
    super(NodeKind.TERNARY, id, start, end);
    this.condition = condition;
    this.ifTrue = ifTrue;
    this.ifFalse = ifFalse;
  }

  public Expr condition() {
    return condition;
  }

  public @Nullable Expr ifTrue() {
    return ifTrue;
  }

  public Expr ifFalse() {
    return ifFalse;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(condition);
    visit(ifTrue, action);
    action.accept(ifFalse);
  }
}
