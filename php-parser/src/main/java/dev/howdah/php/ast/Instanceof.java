package dev.howdah.php.ast;

import java.util.function.Consumer;

/** {@code $expr instanceof A} */
public final class Instanceof extends Expr {
  private final Expr expr;
  private final Node classRef;

  Instanceof(int id, int start, int end, Expr expr, Node classRef) {
    super(NodeKind.INSTANCEOF, id, start, end);
    this.expr = expr;
    this.classRef = classRef;
  }

  public Expr expr() {
    return expr;
  }

  /** A {@link Name} or an {@link Expr}. */
  public Node classRef() {
    return classRef;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(expr);
    action.accept(classRef);
  }
}
