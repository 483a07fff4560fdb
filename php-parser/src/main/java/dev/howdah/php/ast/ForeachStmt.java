package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code foreach ($expr as $key => $value)} */
public final class ForeachStmt extends Stmt {
  private final Expr expr;
  private final @Nullable Expr key;
  private final Expr value;
  private final boolean byRef;
  private final List<Stmt> body;

  ForeachStmt(
      int id,
      int start,
      int end,
      List<DocComment> docComments,
      Expr expr,
      @Nullable Expr key,
      Expr value,
      boolean byRef,
      List<Stmt> body) {
    super(NodeKind.FOREACH_STMT, id, start, end, docComments);
    this.expr = expr;
    this.key = key;
    this.value = value;
    this.byRef = byRef;
    this.body = List.copyOf(body);
  }

  public Expr expr() {
    return expr;
  }

  public @Nullable Expr key() {
    return key;
  }

  public Expr value() {
    return value;
  }

  public boolean byRef() {
    return byRef;
  }

  public List<Stmt> body() {
    return body;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(expr);
    visit(key, action);
    action.accept(value);
    visitAll(body, action);
  }
}
