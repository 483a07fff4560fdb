package dev.howdah.phpdoc.ast;

/** A parameter with its type. */
public interface ParamTag extends DocTag {

  TypeNode type();

  boolean isByReference();

  boolean isVariadic();

  /** The name without its dollar sign. */
  String parameterName();
}
