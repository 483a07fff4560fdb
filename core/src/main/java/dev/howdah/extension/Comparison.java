package dev.howdah.extension;

import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.types.Type;

/**
 * A comparison of a call's result, turned so that the call stands on the left. Only Howdah
 * implements it.
 */
public interface Comparison {
  /** An equality or ordering operator: {@code 0 < f()} is given as {@code f() > 0}. */
  InfixOperator operator();

  Expr other();

  Type otherType();

  /** Whether the comparison is true in the branch in question. */
  boolean holds();

  /**
   * What is left of the call's type in that branch: {@code int<1, max>} for {@code count() > 0}.
   */
  Type resultType();
}
