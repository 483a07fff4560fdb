package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A named function. */
public final class FunctionDecl extends Stmt implements FunctionLike {
  private final List<Attribute> attributes;
  private final boolean returnsByRef;
  private final Identifier name;
  private final String qualifiedName;
  private final List<Param> params;
  private final @Nullable TypeHint returnType;
  private final List<Stmt> body;
  private final boolean isGenerator;
  private final boolean usesFuncGetArgs;

  FunctionDecl(
      int id,
      int start,
      int end,
      List<DocComment> docComments,
      List<Attribute> attributes,
      boolean returnsByRef,
      Identifier name,
      String qualifiedName,
      List<Param> params,
      @Nullable TypeHint returnType,
      List<Stmt> body,
      boolean isGenerator,
      boolean usesFuncGetArgs) {
    super(NodeKind.FUNCTION_DECL, id, start, end, docComments);
    this.attributes = List.copyOf(attributes);
    this.returnsByRef = returnsByRef;
    this.name = name;
    this.qualifiedName = qualifiedName;
    this.params = List.copyOf(params);
    this.returnType = returnType;
    this.body = List.copyOf(body);
    this.isGenerator = isGenerator;
    this.usesFuncGetArgs = usesFuncGetArgs;
  }

  @Override
  public List<Attribute> attributes() {
    return attributes;
  }

  @Override
  public boolean returnsByRef() {
    return returnsByRef;
  }

  public Identifier name() {
    return name;
  }

  public String qualifiedName() {
    return qualifiedName;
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
  public List<Stmt> body() {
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
