package dev.howdah.event;

import dev.howdah.php.ast.Node;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;

/** A place where an exception can arise. Only Howdah implements it. */
public interface ThrowPoint {
  Node node();

  Scope scope();

  Type type();

  /** True for a {@code throw} or a {@code @throws}; false when the callee just does not say. */
  boolean isExplicit();
}
