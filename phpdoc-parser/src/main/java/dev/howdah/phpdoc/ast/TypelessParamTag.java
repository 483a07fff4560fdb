package dev.howdah.phpdoc.ast;

/** {@code @param $name}. */
public interface TypelessParamTag extends DocTag {

  boolean isByReference();

  boolean isVariadic();

  /** The name without its dollar sign. */
  String parameterName();
}
