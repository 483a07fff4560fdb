package dev.howdah.internal.flow;

import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.types.Type;

/** Small questions about offsets. */
public final class Offsets {
  private Offsets() {}

  /** Whether it is one known integer or string. */
  public static boolean isSingleKey(Type offset) {
    return offset.intValue() != null || offset.stringValue() != null;
  }

  /**
   * What the outermost container of {@code $a[$i][$j]} is; any other expression is its own root.
   */
  public static Expr rootOf(Expr place) {
    Expr link = place;
    while (link instanceof ArrayDimFetch fetch) {
      link = fetch.array();
    }
    return link;
  }
}
