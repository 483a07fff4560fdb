package dev.howdah.extension;

import dev.howdah.reflection.MemberReflection;
import dev.howdah.reflection.PropertyReflection;

/** Tells of members that are used where the analysis cannot see it, as by an ORM or a container. */
public interface AlwaysUsedExtension extends Extension {
  /** Whether a private method or constant must not be reported as unused. */
  default boolean isAlwaysUsed(MemberReflection member) {
    return false;
  }

  default boolean isAlwaysRead(PropertyReflection property) {
    return false;
  }

  default boolean isAlwaysWritten(PropertyReflection property) {
    return false;
  }

  /** Whether the property gets its value without the constructor's help. */
  default boolean isInitialized(PropertyReflection property) {
    return false;
  }
}
