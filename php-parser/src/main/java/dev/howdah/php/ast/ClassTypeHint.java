package dev.howdah.php.ast;

import java.util.function.Consumer;

/** A class name as a type, including {@code self}, {@code static} and {@code parent}. */
public final class ClassTypeHint extends TypeHint {
  private final Name name;

  ClassTypeHint(int id, int start, int end, Name name) {
    super(NodeKind.CLASS_TYPE_HINT, id, start, end);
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
