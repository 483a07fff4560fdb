package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A declaration of one or more class constants. */
public final class ClassConstDecl extends Stmt implements Attributed {
  private final List<Attribute> attributes;
  private final Modifiers modifiers;
  private final @Nullable TypeHint type;
  private final List<ConstItem> items;

  ClassConstDecl(
      int id,
      int start,
      int end,
      List<DocComment> docComments,
      List<Attribute> attributes,
      Modifiers modifiers,
      @Nullable TypeHint type,
      List<ConstItem> items) {
    super(NodeKind.CLASS_CONST_DECL, id, start, end, docComments);
    this.attributes = List.copyOf(attributes);
    this.modifiers = modifiers;
    this.type = type;
    this.items = List.copyOf(items);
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

  public List<ConstItem> items() {
    return items;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visitAll(attributes, action);
    visit(type, action);
    visitAll(items, action);
  }
}
