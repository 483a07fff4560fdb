package dev.howdah.php.ast;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One imported name. */
public final class UseItem extends Node {
  private final UseKind useKind;
  private final Name name;
  private final @Nullable Identifier alias;

  UseItem(int id, int start, int end, UseKind useKind, Name name, @Nullable Identifier alias) {
    super(NodeKind.USE_ITEM, id, start, end);
    this.useKind = useKind;
    this.name = name;
    this.alias = alias;
  }

  public UseKind useKind() {
    return useKind;
  }

  public Name name() {
    return name;
  }

  public @Nullable Identifier alias() {
    return alias;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(name);
    visit(alias, action);
  }
}
