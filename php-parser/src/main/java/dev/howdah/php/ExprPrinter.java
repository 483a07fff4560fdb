package dev.howdah.php;

import dev.howdah.php.ast.Expr;
import dev.howdah.php.internal.printer.OperatorPrinter;

/** Prints expressions in the normalised form in which messages quote them. */
public final class ExprPrinter {
  private ExprPrinter() {}

  /**
   * Prints with resolved names and only the parentheses that are needed. The bodies of closures and
   * anonymous classes are shortened to an ellipsis, and a heredoc is printed as a quoted string.
   */
  public static String print(Expr expr) {
    return OperatorPrinter.print(expr);
  }
}
