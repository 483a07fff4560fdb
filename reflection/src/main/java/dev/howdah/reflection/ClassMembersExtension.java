package dev.howdah.reflection;

import org.jspecify.annotations.Nullable;

/** Tells of members that a class provides by magic. It is called from many threads. */
public interface ClassMembersExtension {
  /** The method, from {@link MagicMembers}; null when this extension knows none of that name. */
  default @Nullable MethodReflection findMethod(ClassReflection owner, String name) {
    return null;
  }

  default @Nullable PropertyReflection findProperty(ClassReflection owner, String name) {
    return null;
  }
}
