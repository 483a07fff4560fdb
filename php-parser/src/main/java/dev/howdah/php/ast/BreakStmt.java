package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code break} */
public final class BreakStmt extends Stmt {
  private final @Nullable Expr levels;

  BreakStmt(int id, int start, int end, List<DocComment> docComments, @Nullable Expr levels) {
    super(NodeKind.BREAK_STMT, id, start, end, docComments);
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
