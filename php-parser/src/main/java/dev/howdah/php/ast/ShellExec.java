package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** A command in backticks. */
public final class ShellExec extends Expr {
  private final List<Expr> parts;

  ShellExec(int id, int start, int end, List<Expr> parts) {
    super(NodeKind.SHELL_EXEC, id, start, end);
    this.parts = List.copyOf(parts);
  }

  public List<Expr> parts() {
    return parts;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visitAll(parts, action);
  }
}
