package dev.howdah.reflection;

import org.jspecify.annotations.Nullable;

/** A method, property or constant of a class. */
public interface MemberReflection extends Declared {
  /** The class that declares it, or that uses the trait which does, with its type arguments. */
  ClassReflection declaringClass();

  /** The trait that it comes from, if any. */
  @Nullable ClassReflection declaringTrait();

  Visibility visibility();

  /** True for a constant too. */
  boolean isStatic();

  /** False for a member that only a tag, a mixin, a magic method or an extension provides. */
  boolean isNative();

  /** Final by keyword or by {@code @final}. */
  boolean isFinal();

  boolean isFinalByKeyword();

  default boolean isPrivate() {
    return visibility() == Visibility.PRIVATE;
  }

  default boolean isPublic() {
    return visibility() == Visibility.PUBLIC;
  }

  /** Whether code in {@code caller}, or outside any class when it is null, may use the member. */
  boolean isAccessibleFrom(@Nullable ClassReflection caller);
}
