package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A {@code catch} block. */
public final class CatchClause extends Node {
  private final List<Name> types;
  private final @Nullable Variable variable;
  private final List<Stmt> body;

  CatchClause(
      int id, int start, int end, List<Name> types, @Nullable Variable variable, List<Stmt> body) {
    super(NodeKind.CATCH_CLAUSE, id, start, end);
    this.types = List.copyOf(types);
    this.variable = variable;
    this.body = List.copyOf(body);
  }

  public List<Name> types() {
    return types;
  }

  public @Nullable Variable variable() {
    return variable;
  }

  public List<Stmt> body() {
    return body;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visitAll(types, action);
    visit(variable, action);
    visitAll(body, action);
  }
}
