package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** <code>A&#124;B</code> */
public final class UnionTypeHint extends TypeHint {
  private final List<TypeHint> types;

  UnionTypeHint(int id, int start, int end, List<TypeHint> types) {
    super(NodeKind.UNION_TYPE_HINT, id, start, end);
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
