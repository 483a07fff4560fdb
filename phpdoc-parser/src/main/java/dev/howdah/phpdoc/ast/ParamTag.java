package dev.howdah.phpdoc.ast;

/** {@code @param Type $name}. */
public interface ParamTag extends DocTag {

  TypeNode type();

  boolean isByReference();

  boolean isVariadic();

  /** The name without its dollar sign. */
  String parameterName();
}
