package dev.howdah.phpdoc.ast;

/** {@code @phpstan-require-implements Type}. */
public interface RequireImplementsTag extends DocTag {

  TypeNode type();
}
