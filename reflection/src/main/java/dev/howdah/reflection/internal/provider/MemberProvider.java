package dev.howdah.reflection.internal.provider;

import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MagicMembers;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import org.jspecify.annotations.Nullable;

/** Tells of members that a class provides by magic. It is called from many threads. */
public interface MemberProvider {
  /** The method, from {@link MagicMembers}; null when this extension knows none of that name. */
  default @Nullable MethodReflection findMethod(ClassReflection owner, String name) {
    return null;
  }

  default @Nullable PropertyReflection findProperty(ClassReflection owner, String name) {
    return null;
  }
}
