package dev.howdah.php.ast;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A parameter, which may also declare a promoted property. */
public final class Param extends Node implements Attributed {
  private final @Nullable DocComment docComment;
  private final List<Attribute> attributes;
  private final Modifiers modifiers;
  private final @Nullable TypeHint type;
  private final boolean byRef;
  private final boolean variadic;
  private final Variable variable;
  private final @Nullable Expr defaultValue;
  private final List<PropertyHook> hooks;

  Param(
      int id,
      int start,
      int end,
      @Nullable DocComment docComment,
      List<Attribute> attributes,
      Modifiers modifiers,
      @Nullable TypeHint type,
      boolean byRef,
      boolean variadic,
      Variable variable,
      @Nullable Expr defaultValue,
      List<PropertyHook> hooks) {
    super(NodeKind.PARAM, id, start, end);
    this.docComment = docComment;
    this.attributes = List.copyOf(attributes);
    this.modifiers = modifiers;
    this.type = type;
    this.byRef = byRef;
    this.variadic = variadic;
    this.variable = variable;
    this.defaultValue = defaultValue;
    this.hooks = List.copyOf(hooks);
  }

  public @Nullable DocComment docComment() {
    return docComment;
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

  public boolean byRef() {
    return byRef;
  }

  public boolean variadic() {
    return variadic;
  }

  public Variable variable() {
    return variable;
  }

  public @Nullable Expr defaultValue() {
    return defaultValue;
  }

  public List<PropertyHook> hooks() {
    return hooks;
  }

  /** Without the dollar sign. */
  public String name() {
    return Objects.requireNonNullElse(variable.name(), "");
  }

  public boolean isPromoted() {
    return !modifiers.isEmpty() || !hooks.isEmpty();
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visitAll(attributes, action);
    visit(type, action);
    action.accept(variable);
    visit(defaultValue, action);
    visitAll(hooks, action);
  }
}
