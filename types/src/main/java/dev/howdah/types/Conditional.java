package dev.howdah.types;

import org.jspecify.annotations.Nullable;

/** The parts of {@code (subject is target ? ifTrue : ifFalse)}. Only Howdah implements it. */
public interface Conditional {
  /** The parameter, without its {@code $}, when the subject is one. */
  @Nullable String parameterName();

  /** The subject; {@code mixed} while it is a parameter. */
  Type subject();

  Type target();

  /** Written with {@code is not}. */
  boolean isNegated();

  /** The branch after the {@code ?}, whether or not the condition is negated. */
  Type ifTrue();

  Type ifFalse();
}
