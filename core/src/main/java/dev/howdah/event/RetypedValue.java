package dev.howdah.event;

import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Stmt;
import dev.howdah.types.Type;

/**
 * A {@code @var} tag that overrides the type of an existing variable, or of a returned or thrown
 * value.
 */
public interface RetypedValue extends Event {
  @Override
  Stmt node();

  Expr value();

  Type inferredType();

  Type inferredNativeType();

  Type taggedType();
}
