package dev.howdah.php.ast;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code exit} or {@code die}. With named or unpacked arguments it is a {@link FuncCall}. */
public final class Exit extends Expr {
  private final @Nullable Expr expr;
  private final boolean isDie;

  Exit(int id, int start, int end, @Nullable Expr expr, boolean isDie) {
    super(NodeKind.EXIT, id, start, end);
    this.expr = expr;
    this.isDie = isDie;
  }

  public @Nullable Expr expr() {
    return expr;
  }

  public boolean isDie() {
    return isDie;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visit(expr, action);
  }
}
