package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** {@code static $a = 1, $b} */
public final class StaticStmt extends Stmt {
  private final List<StaticVar> variables;

  StaticStmt(int id, int start, int end, List<DocComment> docComments, List<StaticVar> variables) {
    super(NodeKind.STATIC_STMT, id, start, end, docComments);
    this.variables = List.copyOf(variables);
  }

  public List<StaticVar> variables() {
    return variables;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visitAll(variables, action);
  }
}
