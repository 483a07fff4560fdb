package dev.howdah.php.ast;

/** The value of a skipped slot, as in {@code [, $b] = $pair}. */
public final class OmittedExpr extends Expr {

  OmittedExpr(int id, int start, int end) {
    super(NodeKind.OMITTED_EXPR, id, start, end);
  }
}
