package dev.howdah.php.ast;

/** Stands for a missing piece, which the file's syntax errors report. */
public final class ErrorExpr extends Expr {

  ErrorExpr(int id, int start, int end) {
    super(NodeKind.ERROR_EXPR, id, start, end);
  }
}
