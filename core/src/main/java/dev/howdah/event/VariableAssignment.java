package dev.howdah.event;

import dev.howdah.php.ast.Variable;
import dev.howdah.types.Type;

/** A write to a variable, with the scope just before it. */
public interface VariableAssignment extends Event {
  @Override
  Variable node();

  Type assignedType();

  AssignmentKind kind();
}
