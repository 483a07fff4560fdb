package dev.howdah.phpdoc.ast;

import org.jspecify.annotations.Nullable;

/** One parameter of a {@link MethodTag}. */
public interface MethodParameterNode extends DocNode {
  @Nullable TypeNode type();

  boolean isByReference();

  boolean isVariadic();

  /** The name without its dollar sign. */
  String name();

  @Nullable ConstNode defaultValue();
}
