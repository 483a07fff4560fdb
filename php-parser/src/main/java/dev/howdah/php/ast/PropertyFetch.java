package dev.howdah.php.ast;

import java.util.function.Consumer;

/** {@code $receiver->name} or {@code $receiver?->name} */
public final class PropertyFetch extends Expr {
  private final Expr receiver;
  private final Node name;
  private final boolean nullsafe;

  PropertyFetch(int id, int start, int end, Expr receiver, Node name, boolean nullsafe) {
    super(NodeKind.PROPERTY_FETCH, id, start, end);
    this.receiver = receiver;
    this.name = name;
    this.nullsafe = nullsafe;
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
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(receiver);
    action.accept(name);
  }
}
