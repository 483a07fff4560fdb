package dev.howdah.phpdoc.ast;

/** {@code @phpstan-type Name = Type}. */
public interface TypeAliasTag extends DocTag {

  String alias();

  /** An {@link InvalidTypeNode} when the definition is malformed. */
  TypeNode type();
}
