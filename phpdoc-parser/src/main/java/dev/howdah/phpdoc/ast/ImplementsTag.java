package dev.howdah.phpdoc.ast;

/** {@code @implements Contract<T>}. */
public interface ImplementsTag extends DocTag {

  GenericTypeNode type();
}
