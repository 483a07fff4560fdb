package dev.howdah.event;

import dev.howdah.php.ast.ClassDecl;
import dev.howdah.reflection.ClassReflection;

/** The start of a trait's body, once for each class that uses it. */
public interface InTrait extends Event {
  @Override
  ClassDecl node();

  ClassReflection trait();

  ClassReflection usingClass();
}
