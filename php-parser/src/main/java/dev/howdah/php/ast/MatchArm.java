package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** An arm of a {@link Match}. */
public final class MatchArm extends Node {
  private final List<Expr> conditions;
  private final Expr body;

  MatchArm(int id, int start, int end, List<Expr> conditions, Expr body) {
    super(NodeKind.MATCH_ARM, id, start, end);
    this.conditions = List.copyOf(conditions);
    this.body = body;
  }

  /** Empty for {@code default}. */
  public List<Expr> conditions() {
    return conditions;
  }

  public Expr body() {
    return body;
  }

  public boolean isDefault() {
    return conditions.isEmpty();
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visitAll(conditions, action);
    action.accept(body);
  }
}
