package dev.howdah.phpdoc.ast;

import org.jspecify.annotations.Nullable;

/** One parameter of a callable type. */
public interface CallableParameterNode extends DocNode {
  TypeNode type();

  boolean isByReference();

  boolean isVariadic();

  /** The name without its dollar sign. */
  @Nullable String name();

  boolean isOptional();
}
