package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** {@code A::name()} */
public final class StaticCall extends CallLike {
  private final Node classRef;
  private final Node name;
  private final List<Arg> args;
  private final boolean isFirstClassCallable;

  StaticCall(
      int id,
      int start,
      int end,
      Node classRef,
      Node name,
      List<Arg> args,
      boolean isFirstClassCallable) {
    super(NodeKind.STATIC_CALL, id, start, end);
    this.classRef = classRef;
    this.name = name;
    this.args = List.copyOf(args);
    this.isFirstClassCallable = isFirstClassCallable;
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
    action.accept(name);
    visitAll(args, action);
  }
}
