package dev.howdah.event;

import dev.howdah.php.ast.Expr;
import dev.howdah.types.Type;

/** A write to an instance or static property, with the scope just before it. */
public interface PropertyAssignment extends Event {
  /** A {@code PropertyFetch} or a {@code StaticPropertyFetch}. */
  @Override
  Expr node();

  /** The whole new value; after a write to an offset, the array with that offset changed. */
  Type assignedType();

  Type assignedNativeType();

  AssignmentKind kind();
}
