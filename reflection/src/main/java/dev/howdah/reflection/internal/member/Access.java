package dev.howdah.reflection.internal.member;

import dev.howdah.php.ast.Modifiers;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.Visibility;
import org.jspecify.annotations.Nullable;

/** PHP's rules on who may use a member. */
final class Access {
  private Access() {}

  static Visibility visibility(Modifiers modifiers) {
    return modifiers.isPrivate()
        ? Visibility.PRIVATE
        : modifiers.isProtected() ? Visibility.PROTECTED : Visibility.PUBLIC;
  }

  static boolean allows(
      Visibility visibility, ClassReflection declaring, @Nullable ClassReflection caller) {
    if (visibility == Visibility.PUBLIC) {
      return true;
    }
    if (caller == null) {
      return false;
    }
    String declaringKey = declaring.handle().key();
    String callerKey = caller.handle().key();
    return visibility == Visibility.PRIVATE
        ? declaringKey.equals(callerKey)
        : caller.is(declaringKey) || declaring.is(callerKey);
  }
}
