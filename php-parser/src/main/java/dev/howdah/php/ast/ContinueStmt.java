package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code continue} */
public final class ContinueStmt extends Stmt {
  private final @Nullable Expr levels;

  ContinueStmt(int id, int start, int end, List<DocComment> docComments, @Nullable Expr levels) {
    super(NodeKind.CONTINUE_STMT, id, start, end, docComments);
    this.levels = levels;
  }

  public @Nullable Expr levels() {
    return levels;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visit(levels, action);
  }
}
