package dev.howdah.php.ast;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * {@code clone $expr} or {@code clone($expr, $with)}. With named or unpacked arguments it is a
 * {@link FuncCall}.
 */
public final class Clone extends Expr {
  private final Expr expr;
  private final @Nullable Expr with;

  Clone(int id, int start, int end, Expr expr, @Nullable Expr with) {
    super(NodeKind.CLONE, id, start, end);
    this.expr = expr;
    this.with = with;
  }

  public Expr expr() {
    return expr;
  }

  public @Nullable Expr with() {
    return with;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(expr);
    visit(with, action);
  }
}
