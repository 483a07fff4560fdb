package dev.howdah.event;

import dev.howdah.php.ast.Stmt;

/** The first statement after one that always terminates. */
public interface UnreachableStatement extends Event {
  @Override
  Stmt node();
}
