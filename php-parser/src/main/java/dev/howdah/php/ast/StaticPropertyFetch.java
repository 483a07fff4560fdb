package dev.howdah.php.ast;

import java.util.function.Consumer;

/** {@code A::$name} */
public final class StaticPropertyFetch extends Expr {
  private final Node classRef;
  private final Node name;

  StaticPropertyFetch(int id, int start, int end, Node classRef, Node name) {
    super(NodeKind.STATIC_PROPERTY_FETCH, id, start, end);
    this.classRef = classRef;
    this.name = name;
  }

  /** A {@link Name} or an {@link Expr}. */
  public Node classRef() {
    return classRef;
  }

  /** An {@link Identifier} without the dollar sign, or an {@link Expr}. */
  public Node name() {
    return name;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(classRef);
    action.accept(name);
  }
}
