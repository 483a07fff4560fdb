package dev.howdah.php.ast;

import java.util.function.Consumer;

/** A global constant, including {@code true}, {@code false} and {@code null}. */
public final class ConstFetch extends Expr {
  private final Name name;

  ConstFetch(int id, int start, int end, Name name) {
    super(NodeKind.CONST_FETCH, id, start, end);
    this.name = name;
  }

  public Name name() {
    return name;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(name);
  }
}
