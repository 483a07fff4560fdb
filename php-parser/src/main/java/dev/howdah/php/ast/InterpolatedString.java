package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** A double-quoted string or heredoc with embedded expressions. */
public final class InterpolatedString extends Expr {
  private final List<Expr> parts;

  InterpolatedString(int id, int start, int end, List<Expr> parts) {
    super(NodeKind.INTERPOLATED_STRING, id, start, end);
    this.parts = List.copyOf(parts);
  }

  /** Runs of text are {@link StringLiteral}s. */
  public List<Expr> parts() {
    return parts;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visitAll(parts, action);
  }
}
