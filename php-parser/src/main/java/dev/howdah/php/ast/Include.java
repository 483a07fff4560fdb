package dev.howdah.php.ast;

import java.util.function.Consumer;

/** {@code include}, {@code require} or their {@code _once} forms. */
public final class Include extends Expr {
  private final IncludeKind includeKind;
  private final Expr expr;

  Include(int id, int start, int end, IncludeKind includeKind, Expr expr) {
    super(NodeKind.INCLUDE, id, start, end);
    this.includeKind = includeKind;
    this.expr = expr;
  }

  public IncludeKind includeKind() {
    return includeKind;
  }

  public Expr expr() {
    return expr;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(expr);
  }
}
