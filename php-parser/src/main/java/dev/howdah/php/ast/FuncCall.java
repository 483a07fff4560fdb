package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** A call of a function or of a callable value. */
public final class FuncCall extends CallLike {
  private final Node callee;
  private final List<Arg> args;
  private final boolean isFirstClassCallable;

  FuncCall(int id, int start, int end, Node callee, List<Arg> args, boolean isFirstClassCallable) {
    super(NodeKind.FUNC_CALL, id, start, end);
    this.callee = callee;
    this.args = List.copyOf(args);
    this.isFirstClassCallable = isFirstClassCallable;
  }

  /** A {@link Name} or an {@link Expr}. */
  public Node callee() {
    return callee;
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
    action.accept(callee);
    visitAll(args, action);
  }
}
