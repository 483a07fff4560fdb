package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** {@code $receiver->name()} or {@code $receiver?->name()} */
public final class MethodCall extends CallLike {
  private final Expr receiver;
  private final Node name;
  private final boolean nullsafe;
  private final List<Arg> args;
  private final boolean isFirstClassCallable;

  MethodCall(
      int id,
      int start,
      int end,
      Expr receiver,
      Node name,
      boolean nullsafe,
      List<Arg> args,
      boolean isFirstClassCallable) {
    super(NodeKind.METHOD_CALL, id, start, end);
    this.receiver = receiver;
    this.name = name;
    this.nullsafe = nullsafe;
    this.args = List.copyOf(args);
    this.isFirstClassCallable = isFirstClassCallable;
  }

  public Expr receiver() {
    return receiver;
  }

  /** An {@link Identifier} or an {@link Expr}. */
  public Node name() {
    return name;
  }

  public boolean nullsafe() {
    return nullsafe;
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
    action.accept(receiver);
    action.accept(name);
    visitAll(args, action);
  }
}
