package dev.howdah.phpdoc.ast;

/** {@code @throws Type}. */
public interface ThrowsTag extends DocTag {

  TypeNode type();
}
