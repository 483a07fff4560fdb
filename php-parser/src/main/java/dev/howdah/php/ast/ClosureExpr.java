package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An anonymous {@code function}. */
public final class ClosureExpr extends Expr implements FunctionLike {
  private final @Nullable DocComment docComment;
  private final List<Attribute> attributes;
  private final boolean isStatic;
  private final boolean returnsByRef;
  private final List<Param> params;
  private final List<ClosureUse> uses;
  private final @Nullable TypeHint returnType;
  private final List<Stmt> body;
  private final boolean isGenerator;
  private final boolean usesFuncGetArgs;

  ClosureExpr(
      int id,
      int start,
      int end,
      @Nullable DocComment docComment,
      List<Attribute> attributes,
      boolean isStatic,
      boolean returnsByRef,
      List<Param> params,
      List<ClosureUse> uses,
      @Nullable TypeHint returnType,
      List<Stmt> body,
      boolean isGenerator,
      boolean usesFuncGetArgs) {
    super(NodeKind.CLOSURE_EXPR, id, start, end);
    this.docComment = docComment;
    this.attributes = List.copyOf(attributes);
    this.isStatic = isStatic;
    this.returnsByRef = returnsByRef;
    this.params = List.copyOf(params);
    this.uses = List.copyOf(uses);
    this.returnType = returnType;
    this.body = List.copyOf(body);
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

  public boolean isStatic() {
    return isStatic;
  }

  @Override
  public boolean returnsByRef() {
    return returnsByRef;
  }

  @Override
  public List<Param> params() {
    return params;
  }

  public List<ClosureUse> uses() {
    return uses;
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
    visitAll(params, action);
    visitAll(uses, action);
    visit(returnType, action);
    visitAll(body, action);
  }
}
