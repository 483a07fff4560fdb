package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** A {@code switch} statement. */
public final class SwitchStmt extends Stmt {
  private final Expr subject;
  private final List<SwitchCase> cases;

  SwitchStmt(
      int id,
      int start,
      int end,
      List<DocComment> docComments,
      Expr subject,
      List<SwitchCase> cases) {
    super(NodeKind.SWITCH_STMT, id, start, end, docComments);
    this.subject = subject;
    this.cases = List.copyOf(cases);
  }

  public Expr subject() {
    return subject;
  }

  public List<SwitchCase> cases() {
    return cases;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(subject);
    visitAll(cases, action);
  }
}
