package dev.howdah.phpdoc.ast;

/** {@code @param-out Type $name}. */
public interface ParamOutTag extends DocTag {

  TypeNode type();

  /** The name without its dollar sign. */
  String parameterName();
}
