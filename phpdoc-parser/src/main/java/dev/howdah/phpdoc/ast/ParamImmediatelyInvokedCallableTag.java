package dev.howdah.phpdoc.ast;

/** {@code @param-immediately-invoked-callable $name}. */
public interface ParamImmediatelyInvokedCallableTag extends DocTag {

  /** The name without its dollar sign. */
  String parameterName();
}
