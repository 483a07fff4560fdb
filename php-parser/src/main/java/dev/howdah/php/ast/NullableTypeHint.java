package dev.howdah.php.ast;

import java.util.function.Consumer;

/** {@code ?T} */
public final class NullableTypeHint extends TypeHint {
  private final TypeHint type;

  NullableTypeHint(int id, int start, int end, TypeHint type) {
    super(NodeKind.NULLABLE_TYPE_HINT, id, start, end);
    this.type = type;
  }

  public TypeHint type() {
    return type;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(type);
  }
}
