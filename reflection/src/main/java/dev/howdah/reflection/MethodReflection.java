package dev.howdah.reflection;

import dev.howdah.types.Type;
import org.jspecify.annotations.Nullable;

/** A method, or a property hook seen as the method {@code $name::get} or {@code $name::set}. */
public interface MethodReflection extends Invokable, MemberReflection {
  /** By its modifier, or as a member of an interface. */
  boolean isAbstract();

  /** {@code __construct}, or before PHP 8 a method that is named after its class. */
  boolean isConstructor();

  /** The topmost declaration that it overrides or implements, or else itself. */
  MethodReflection prototype();

  /**
   * A built-in method's return type that overriding methods should, but need not, declare; null for
   * any other method.
   */
  @Nullable Type tentativeReturnType();

  /** What {@code @phpstan-self-out} makes of the receiver; null without the tag. */
  @Nullable Type selfOutType();
}
