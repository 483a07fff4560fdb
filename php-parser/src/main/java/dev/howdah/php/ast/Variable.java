package dev.howdah.php.ast;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code $name}, or the variable variable {@code $$expr}. */
public final class Variable extends Expr {
  private final @Nullable String name;
  private final @Nullable Expr nameExpr;

  Variable(int id, int start, int end, @Nullable String name, @Nullable Expr nameExpr) {
    super(NodeKind.VARIABLE, id, start, end);
    this.name = name;
    this.nameExpr = nameExpr;
  }

  /** Without the dollar sign, or null for a variable variable. */
  public @Nullable String name() {
    return name;
  }

  public @Nullable Expr nameExpr() {
    return nameExpr;
  }

  public boolean isThis() {
    return "this".equals(name);
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visit(nameExpr, action);
  }
}
