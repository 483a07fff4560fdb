package dev.howdah.php;

import dev.howdah.php.ast.Expr;

/** Prints expressions in the normalised form in which messages quote them. */
public final class ExprPrinter {
  private ExprPrinter() {}

  public static String print(Expr expr) {
    throw new UnsupportedOperationException("The printer is not written yet");
  }
}
