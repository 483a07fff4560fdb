package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A {@code get} or {@code set} hook. An abstract one has neither a body nor an expression. */
public final class PropertyHook extends Node implements FunctionLike {
  private final @Nullable DocComment docComment;
  private final List<Attribute> attributes;
  private final Modifiers modifiers;
  private final boolean returnsByRef;
  private final Identifier name;
  private final List<Param> params;
  private final @Nullable List<Stmt> body;
  private final @Nullable Expr expr;
  private final boolean isGenerator;
  private final boolean usesFuncGetArgs;

  PropertyHook(
      int id,
      int start,
      int end,
      @Nullable DocComment docComment,
      List<Attribute> attributes,
      Modifiers modifiers,
      boolean returnsByRef,
      Identifier name,
      List<Param> params,
      @Nullable List<Stmt> body,
      @Nullable Expr expr,
      boolean isGenerator,
      boolean usesFuncGetArgs) {
    super(NodeKind.PROPERTY_HOOK, id, start, end);
    this.docComment = docComment;
    this.attributes = List.copyOf(attributes);
    this.modifiers = modifiers;
    this.returnsByRef = returnsByRef;
    this.name = name;
    this.params = List.copyOf(params);
    this.body = body == null ? null : List.copyOf(body);
    this.expr = expr;
    this.isGenerator = isGenerator;
    this.usesFuncGetArgs = usesFuncGetArgs;
  }

  @Override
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

  @Override
  public boolean returnsByRef() {
    return returnsByRef;
  }

  public Identifier name() {
    return name;
  }

  @Override
  public List<Param> params() {
    return params;
  }

  @Override
  public @Nullable List<Stmt> body() {
    return body;
  }

  /** The expression of the short form, {@code get => expr}. */
  public @Nullable Expr expr() {
    return expr;
  }

  @Override
  public boolean isGenerator() {
    return isGenerator;
  }

  @Override
  public boolean usesFuncGetArgs() {
    return usesFuncGetArgs;
  }

  @Override
  public @Nullable TypeHint returnType() {
    return null;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visitAll(attributes, action);
    action.accept(name);
    visitAll(params, action);
    visitAll(body, action);
    visit(expr, action);
  }
}
