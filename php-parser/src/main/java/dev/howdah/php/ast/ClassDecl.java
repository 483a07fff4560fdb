package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A class, interface, trait or enum. */
public final class ClassDecl extends Stmt implements Attributed {
  private final List<Attribute> attributes;
  private final Modifiers modifiers;
  private final ClassKind classKind;
  private final @Nullable Identifier name;
  private final @Nullable String qualifiedName;
  private final @Nullable TypeHint backingType;
  private final @Nullable Name parent;
  private final List<Name> interfaces;
  private final List<Stmt> members;

  ClassDecl(
      int id,
      int start,
      int end,
      List<DocComment> docComments,
      List<Attribute> attributes,
      Modifiers modifiers,
      ClassKind classKind,
      @Nullable Identifier name,
      @Nullable String qualifiedName,
      @Nullable TypeHint backingType,
      @Nullable Name parent,
      List<Name> interfaces,
      List<Stmt> members) {
    super(NodeKind.CLASS_DECL, id, start, end, docComments);
    this.attributes = List.copyOf(attributes);
    this.modifiers = modifiers;
    this.classKind = classKind;
    this.name = name;
    this.qualifiedName = qualifiedName;
    this.backingType = backingType;
    this.parent = parent;
    this.interfaces = List.copyOf(interfaces);
    this.members = List.copyOf(members);
  }

  @Override
  public List<Attribute> attributes() {
    return attributes;
  }

  public Modifiers modifiers() {
    return modifiers;
  }

  public ClassKind classKind() {
    return classKind;
  }

  /** Null for an anonymous class. */
  public @Nullable Identifier name() {
    return name;
  }

  public @Nullable String qualifiedName() {
    return qualifiedName;
  }

  public @Nullable TypeHint backingType() {
    return backingType;
  }

  public @Nullable Name parent() {
    return parent;
  }

  /** What a class or enum implements, or what an interface extends. */
  public List<Name> interfaces() {
    return interfaces;
  }

  public List<Stmt> members() {
    return members;
  }

  public boolean isAnonymous() {
    return name == null;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visitAll(attributes, action);
    visit(name, action);
    visit(backingType, action);
    visit(parent, action);
    visitAll(interfaces, action);
    visitAll(members, action);
  }
}
