package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code fn () => $expr} */
public final class ArrowFunction extends Expr implements FunctionLike {
  private final @Nullable DocComment docComment;
  private final List<Attribute> attributes;
  private final boolean isStatic;
  private final boolean returnsByRef;
  private final List<Param> params;
  private final @Nullable TypeHint returnType;
  private final Expr expr;
  private final boolean isGenerator;
  private final boolean usesFuncGetArgs;

  ArrowFunction(
      int id,
      int start,
      int end,
      @Nullable DocComment docComment,
      List<Attribute> attributes,
      boolean isStatic,
      boolean returnsByRef,
      List<Param> params,
      @Nullable TypeHint returnType,
      Expr expr,
      boolean isGenerator,
      boolean usesFuncGetArgs) {
    super(NodeKind.ARROW_FUNCTION, id, start, end);
    this.docComment = docComment;
    this.attributes = List.copyOf(attributes);
    this.isStatic = isStatic;
    this.returnsByRef = returnsByRef;
    this.params = List.copyOf(params);
    this.returnType = returnType;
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

  @Override
  public @Nullable TypeHint returnType() {
    return returnType;
  }

  public Expr expr() {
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
  public @Nullable List<Stmt> body() {
    return null;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visitAll(attributes, action);
    visitAll(params, action);
    visit(returnType, action);
    action.accept(expr);
  }
}
