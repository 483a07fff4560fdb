package dev.howdah.php.ast;

import java.util.function.Consumer;

/** A variable that a closure captures. */
public final class ClosureUse extends Node {
  private final Variable variable;
  private final boolean byRef;

  ClosureUse(int id, int start, int end, Variable variable, boolean byRef) {
    super(NodeKind.CLOSURE_USE, id, start, end);
    this.variable = variable;
    this.byRef = byRef;
  }

  public Variable variable() {
    return variable;
  }

  public boolean byRef() {
    return byRef;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(variable);
  }
}
