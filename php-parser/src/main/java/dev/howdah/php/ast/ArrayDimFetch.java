package dev.howdah.php.ast;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code $array[$dim]} */
public final class ArrayDimFetch extends Expr {
  private final Expr array;
  private final @Nullable Expr dim;

  ArrayDimFetch(int id, int start, int end, Expr array, @Nullable Expr dim) {
    super(NodeKind.ARRAY_DIM_FETCH, id, start, end);
    this.array = array;
    this.dim = dim;
  }

  public Expr array() {
    return array;
  }

  /** Null in {@code $array[]}. */
  public @Nullable Expr dim() {
    return dim;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(array);
    visit(dim, action);
  }
}
