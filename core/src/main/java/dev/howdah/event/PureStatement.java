package dev.howdah.event;

import dev.howdah.php.ast.Expr;

/** An expression statement that has no side effect and throws nothing explicitly. */
public interface PureStatement extends Event {
  @Override
  Expr node();

  /** Whether it assigns to a variable somewhere within. */
  boolean hasAssignment();
}
