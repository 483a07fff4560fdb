package dev.howdah.phpdoc.ast;

/** {@code @param-closure-this Type $name}. */
public interface ParamClosureThisTag extends DocTag {

  TypeNode type();

  /** The name without its dollar sign. */
  String parameterName();
}
