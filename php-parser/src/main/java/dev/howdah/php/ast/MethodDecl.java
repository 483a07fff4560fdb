package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A method. */
public final class MethodDecl extends Stmt implements FunctionLike {
  private final List<Attribute> attributes;
  private final Modifiers modifiers;
  private final boolean returnsByRef;
  private final Identifier name;
  private final List<Param> params;
  private final @Nullable TypeHint returnType;
  private final @Nullable List<Stmt> body;
  private final boolean isGenerator;
  private final boolean usesFuncGetArgs;

  MethodDecl(
      int id,
      int start,
      int end,
      List<DocComment> docComments,
      List<Attribute> attributes,
      Modifiers modifiers,
      boolean returnsByRef,
      Identifier name,
      List<Param> params,
      @Nullable TypeHint returnType,
      @Nullable List<Stmt> body,
      boolean isGenerator,
      boolean usesFuncGetArgs) {
    super(NodeKind.METHOD_DECL, id, start, end, docComments);
    this.attributes = List.copyOf(attributes);
    this.modifiers = modifiers;
    this.returnsByRef = returnsByRef;
    this.name = name;
    this.params = List.copyOf(params);
    this.returnType = returnType;
    this.body = body == null ? null : List.copyOf(body);
    this.isGenerator = isGenerator;
    this.usesFuncGetArgs = usesFuncGetArgs;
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
  public @Nullable TypeHint returnType() {
    return returnType;
  }

  @Override
  public @Nullable List<Stmt> body() {
    return body;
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
  public void forEachChild(Consumer<? super Node> action) {
    visitAll(attributes, action);
    action.accept(name);
    visitAll(params, action);
    visit(returnType, action);
    visitAll(body, action);
  }
}
