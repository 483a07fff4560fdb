package dev.howdah.phpdoc.ast;

/** {@code @pure-unless-callable-is-impure $name}. */
public interface PureUnlessCallableIsImpureTag extends DocTag {

  /** The name without its dollar sign. */
  String parameterName();
}
