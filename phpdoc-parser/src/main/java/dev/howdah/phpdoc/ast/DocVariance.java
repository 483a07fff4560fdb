package dev.howdah.phpdoc.ast;

/** The variance of a template type or of a type argument. */
public enum DocVariance {
  INVARIANT,
  COVARIANT,
  CONTRAVARIANT,
  BIVARIANT
}
