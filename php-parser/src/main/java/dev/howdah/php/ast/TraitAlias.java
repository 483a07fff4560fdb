package dev.howdah.php.ast;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code T::method as protected alias} */
public final class TraitAlias extends TraitAdaptation {
  private final @Nullable Name trait;
  private final Identifier method;
  private final Modifiers modifiers;
  private final @Nullable Identifier alias;

  TraitAlias(
      int id,
      int start,
      int end,
      @Nullable Name trait,
      Identifier method,
      Modifiers modifiers,
      @Nullable Identifier alias) {
    super(NodeKind.TRAIT_ALIAS, id, start, end);
    this.trait = trait;
    this.method = method;
    this.modifiers = modifiers;
    this.alias = alias;
  }

  @Override
  public @Nullable Name trait() {
    return trait;
  }

  @Override
  public Identifier method() {
    return method;
  }

  public Modifiers modifiers() {
    return modifiers;
  }

  public @Nullable Identifier alias() {
    return alias;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visit(trait, action);
    action.accept(method);
    visit(alias, action);
  }
}
