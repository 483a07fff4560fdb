package dev.howdah.event;

import dev.howdah.php.ast.Node;
import dev.howdah.scope.Scope;

/** The end of one path through a body. Only Howdah implements it. */
public interface ExecutionEnd {
  /** The last statement on the path, or the function itself when it is empty. */
  Node node();

  /** The scope after it. */
  Scope scope();

  /**
   * Whether the path returns, throws or exits there, so that it never reaches the closing brace.
   */
  boolean isTerminating();
}
