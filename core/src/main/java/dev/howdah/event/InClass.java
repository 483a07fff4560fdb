package dev.howdah.event;

import dev.howdah.php.ast.ClassDecl;
import dev.howdah.reflection.ClassReflection;

/** The start of a class, interface or enum. A trait is only entered through {@link InTrait}. */
public interface InClass extends Event {
  @Override
  ClassDecl node();

  ClassReflection reflection();
}
