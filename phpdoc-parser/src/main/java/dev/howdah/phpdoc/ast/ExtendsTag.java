package dev.howdah.phpdoc.ast;

/** {@code @extends Parent<T>}. */
public interface ExtendsTag extends DocTag {

  GenericTypeNode type();
}
