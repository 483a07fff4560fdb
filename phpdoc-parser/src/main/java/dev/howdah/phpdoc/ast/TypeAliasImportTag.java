package dev.howdah.phpdoc.ast;

import org.jspecify.annotations.Nullable;

/** {@code @phpstan-import-type Name from SomeClass as Other}. */
public interface TypeAliasImportTag extends DocTag {

  String importedAlias();

  IdentifierTypeNode importedFrom();

  @Nullable String importedAs();
}
