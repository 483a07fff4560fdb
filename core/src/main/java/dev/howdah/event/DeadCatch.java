package dev.howdah.event;

import dev.howdah.php.ast.CatchClause;
import dev.howdah.types.Type;

/** A caught type that nothing in the {@code try} block is left to throw. */
public interface DeadCatch extends Event {
  @Override
  CatchClause node();

  Type caughtType();

  /** Whether earlier clauses catch all of it. */
  boolean isAlreadyCaught();
}
