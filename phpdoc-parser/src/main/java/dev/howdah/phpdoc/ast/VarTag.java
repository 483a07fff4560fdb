package dev.howdah.phpdoc.ast;

import org.jspecify.annotations.Nullable;

/** {@code @var Type $name}. */
public interface VarTag extends DocTag {

  TypeNode type();

  /** The name without its dollar sign, or null when the tag names no variable. */
  @Nullable String variableName();
}
