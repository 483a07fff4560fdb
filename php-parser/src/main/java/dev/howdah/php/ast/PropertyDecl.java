package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A declaration of one or more properties. */
public final class PropertyDecl extends Stmt implements Attributed {
  private final List<Attribute> attributes;
  private final Modifiers modifiers;
  private final @Nullable TypeHint type;
  private final List<PropertyItem> items;
  private final List<PropertyHook> hooks;

  PropertyDecl(
      int id,
      int start,
      int end,
      List<DocComment> docComments,
      List<Attribute> attributes,
      Modifiers modifiers,
      @Nullable TypeHint type,
      List<PropertyItem> items,
      List<PropertyHook> hooks) {
    super(NodeKind.PROPERTY_DECL, id, start, end, docComments);
    this.attributes = List.copyOf(attributes);
    this.modifiers = modifiers;
    this.type = type;
    this.items = List.copyOf(items);
    this.hooks = List.copyOf(hooks);
  }

  @Override
  public List<Attribute> attributes() {
    return attributes;
  }

  public Modifiers modifiers() {
    return modifiers;
  }

  public @Nullable TypeHint type() {
    return type;
  }

  public List<PropertyItem> items() {
    return items;
  }

  public List<PropertyHook> hooks() {
    return hooks;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visitAll(attributes, action);
    visit(type, action);
    visitAll(items, action);
    visitAll(hooks, action);
  }
}
