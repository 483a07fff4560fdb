package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A case of an enum. */
public final class EnumCaseDecl extends Stmt implements Attributed {
  private final List<Attribute> attributes;
  private final Identifier name;
  private final @Nullable Expr value;

  EnumCaseDecl(
      int id,
      int start,
      int end,
      List<DocComment> docComments,
      List<Attribute> attributes,
      Identifier name,
      @Nullable Expr value) {
    super(NodeKind.ENUM_CASE_DECL, id, start, end, docComments);
    this.attributes = List.copyOf(attributes);
    this.name = name;
    this.value = value;
  }

  @Override
  public List<Attribute> attributes() {
    return attributes;
  }

  public Identifier name() {
    return name;
  }

  public @Nullable Expr value() {
    return value;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visitAll(attributes, action);
    action.accept(name);
    visit(value, action);
  }
}
