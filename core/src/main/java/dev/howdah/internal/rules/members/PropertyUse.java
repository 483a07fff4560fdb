package dev.howdah.internal.rules.members;

import dev.howdah.reflection.PropertyReflection;
import dev.howdah.scope.Scope;

/** What the code does with a property, which decides the visibility that it needs. */
enum PropertyUse {
  READ,
  WRITE;

  boolean isAllowed(PropertyReflection property, Scope scope) {
    return this == WRITE ? scope.canWrite(property) : scope.canAccess(property);
  }
}
