package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** {@code A&B} */
public final class IntersectionTypeHint extends TypeHint {
  private final List<TypeHint> types;

  IntersectionTypeHint(int id, int start, int end, List<TypeHint> types) {
    super(NodeKind.INTERSECTION_TYPE_HINT, id, start, end);
    this.types = List.copyOf(types);
  }

  public List<TypeHint> types() {
    return types;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visitAll(types, action);
  }
}
