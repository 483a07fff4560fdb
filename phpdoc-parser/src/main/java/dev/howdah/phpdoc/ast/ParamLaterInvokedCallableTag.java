package dev.howdah.phpdoc.ast;

/** {@code @param-later-invoked-callable $name}. */
public interface ParamLaterInvokedCallableTag extends DocTag {

  /** The name without its dollar sign. */
  String parameterName();
}
