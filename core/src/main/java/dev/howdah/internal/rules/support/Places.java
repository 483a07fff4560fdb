package dev.howdah.internal.rules.support;

import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.StaticPropertyFetch;
import dev.howdah.php.ast.Variable;

/** The expressions that can be written to. */
public final class Places {
  private Places() {}

  public static boolean isPlace(Expr expr) {
    return expr instanceof Variable
        || expr instanceof ArrayDimFetch
        || expr instanceof PropertyFetch
        || expr instanceof StaticPropertyFetch;
  }
}
