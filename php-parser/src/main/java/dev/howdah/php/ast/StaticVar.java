package dev.howdah.php.ast;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A variable of a {@link StaticStmt}. */
public final class StaticVar extends Node {
  private final Variable variable;
  private final @Nullable Expr defaultValue;

  StaticVar(int id, int start, int end, Variable variable, @Nullable Expr defaultValue) {
    super(NodeKind.STATIC_VAR, id, start, end);
    this.variable = variable;
    this.defaultValue = defaultValue;
  }

  public Variable variable() {
    return variable;
  }

  public @Nullable Expr defaultValue() {
    return defaultValue;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(variable);
    visit(defaultValue, action);
  }
}
