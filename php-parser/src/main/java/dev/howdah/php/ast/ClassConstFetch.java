package dev.howdah.php.ast;

import java.util.function.Consumer;

/** {@code A::B}, an enum case or {@code A::class}. */
public final class ClassConstFetch extends Expr {
  private final Node classRef;
  private final Node name;

  ClassConstFetch(int id, int start, int end, Node classRef, Node name) {
    super(NodeKind.CLASS_CONST_FETCH, id, start, end);
    this.classRef = classRef;
    this.name = name;
  }

  /** A {@link Name} or an {@link Expr}. */
  public Node classRef() {
    return classRef;
  }

  /** An {@link Identifier} or an {@link Expr}. */
  public Node name() {
    return name;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(classRef);
    action.accept(name);
  }
}
