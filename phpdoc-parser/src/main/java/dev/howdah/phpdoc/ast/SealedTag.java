package dev.howdah.phpdoc.ast;

/** {@code @phpstan-sealed A|B}. */
public interface SealedTag extends DocTag {

  TypeNode type();
}
