package dev.howdah.phpdoc.ast;

/** {@code @phpstan-require-extends Type}. */
public interface RequireExtendsTag extends DocTag {

  TypeNode type();
}
