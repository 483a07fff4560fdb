package dev.howdah.phpdoc.ast;

import org.jspecify.annotations.Nullable;

/** {@code @phpstan-assert-if-true !=Type $name->member()}. */
public interface AssertTag extends DocTag {
  /** When the assertion holds, given what the function returned. */
  enum Condition {
    ALWAYS,
    IF_TRUE,
    IF_FALSE
  }

  Condition condition();

  /** True when {@code !} precedes the type. */
  boolean isNegated();

  /** True when {@code =} precedes the type. */
  boolean isEquality();

  TypeNode type();

  /** The name without its dollar sign, which may be {@code this}. */
  String parameterName();

  /** Set when the subject is a property of the parameter. */
  @Nullable String propertyName();

  /** Set when the subject is a call on the parameter. */
  @Nullable String methodName();
}
