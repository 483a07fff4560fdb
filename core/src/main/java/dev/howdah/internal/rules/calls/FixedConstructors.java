package dev.howdah.internal.rules.calls;

import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;

/** Tells whether every subclass must take the arguments that a class's constructor takes. */
final class FixedConstructors {
  private FixedConstructors() {}

  static boolean has(ClassReflection target) {
    if (target.isFinal() || target.isAnonymous() || target.doc().hasConsistentConstructor()) {
      return true;
    }
    if (target.parents().stream().anyMatch(parent -> parent.doc().hasConsistentConstructor())
        || target.interfaces().stream().anyMatch(contract -> contract.constructor() != null)) {
      return true;
    }
    MethodReflection constructor = target.constructor();
    return constructor != null && (constructor.isFinal() || constructor.prototype().isAbstract());
  }
}
