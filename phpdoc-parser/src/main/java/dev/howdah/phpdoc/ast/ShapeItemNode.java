package dev.howdah.phpdoc.ast;

import org.jspecify.annotations.Nullable;

/** One entry of an array or object shape. */
public interface ShapeItemNode extends DocNode {
  /** A string, an integer or a class constant fetch, or null for a positional entry. */
  @Nullable ConstNode key();

  boolean isOptional();

  TypeNode valueType();
}
