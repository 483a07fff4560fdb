package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** An instantiation. */
public final class New extends CallLike {
  private final Node classRef;
  private final List<Arg> args;
  private final boolean isFirstClassCallable;

  New(int id, int start, int end, Node classRef, List<Arg> args, boolean isFirstClassCallable) {
    super(NodeKind.NEW, id, start, end);
    this.classRef = classRef;
    this.args = List.copyOf(args);
    this.isFirstClassCallable = isFirstClassCallable;
  }

  /**
   * A {@link Name}, an {@link Expr} or an anonymous {@link ClassDecl}, which encloses the arguments
   * in the source.
   */
  public Node classRef() {
    return classRef;
  }

  @Override
  public List<Arg> args() {
    return args;
  }

  @Override
  public boolean isFirstClassCallable() {
    return isFirstClassCallable;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(classRef);
    visitAll(args, action);
  }
}
