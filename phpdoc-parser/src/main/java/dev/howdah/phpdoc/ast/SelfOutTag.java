package dev.howdah.phpdoc.ast;

/** {@code @phpstan-self-out Type}. */
public interface SelfOutTag extends DocTag {

  TypeNode type();
}
