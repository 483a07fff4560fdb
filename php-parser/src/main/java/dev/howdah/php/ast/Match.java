package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** A {@code match} expression. */
public final class Match extends Expr {
  private final Expr subject;
  private final List<MatchArm> arms;

  Match(int id, int start, int end, Expr subject, List<MatchArm> arms) {
    super(NodeKind.MATCH, id, start, end);
    this.subject = subject;
    this.arms = List.copyOf(arms);
  }

  public Expr subject() {
    return subject;
  }

  public List<MatchArm> arms() {
    return arms;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(subject);
    visitAll(arms, action);
  }
}
