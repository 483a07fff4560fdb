package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** {@code global $a, $b} */
public final class GlobalStmt extends Stmt {
  private final List<Variable> variables;

  GlobalStmt(int id, int start, int end, List<DocComment> docComments, List<Variable> variables) {
    super(NodeKind.GLOBAL_STMT, id, start, end, docComments);
    this.variables = List.copyOf(variables);
  }

  public List<Variable> variables() {
    return variables;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visitAll(variables, action);
  }
}
