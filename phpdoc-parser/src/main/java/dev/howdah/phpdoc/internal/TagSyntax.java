package dev.howdah.phpdoc.internal;

import dev.howdah.phpdoc.ast.TagPrefix;

/** The form of a tag's value, which follows from its name. */
enum TagSyntax {
  PARAM,
  PARAM_OUT,
  PARAM_CLOSURE_THIS,
  PARAM_IMMEDIATELY_INVOKED,
  PARAM_LATER_INVOKED,
  PURE_UNLESS_IMPURE,
  RETURN,
  VAR,
  THROWS,
  TEMPLATE,
  EXTENDS,
  IMPLEMENTS,
  USES,
  PROPERTY,
  METHOD,
  MIXIN,
  ASSERT,
  SELF_OUT,
  TYPE_ALIAS,
  TYPE_ALIAS_IMPORT,
  REQUIRE_EXTENDS,
  REQUIRE_IMPLEMENTS,
  SEALED,
  DEPRECATED,
  UNKNOWN;

  /** Not every tool defines every tag; an undefined combination is an unknown tag. */
  static TagSyntax of(String name) {
    return switch (name) {
      case "@param", "@phpstan-param", "@psalm-param", "@phan-param" -> PARAM;
      case "@param-out", "@phpstan-param-out", "@psalm-param-out" -> PARAM_OUT;
      case "@param-closure-this", "@phpstan-param-closure-this" -> PARAM_CLOSURE_THIS;
      case "@param-immediately-invoked-callable", "@phpstan-param-immediately-invoked-callable" ->
          PARAM_IMMEDIATELY_INVOKED;
      case "@param-later-invoked-callable", "@phpstan-param-later-invoked-callable" ->
          PARAM_LATER_INVOKED;
      case "@pure-unless-callable-is-impure", "@phpstan-pure-unless-callable-is-impure" ->
          PURE_UNLESS_IMPURE;
      case "@return", "@phpstan-return", "@psalm-return", "@phan-return", "@phan-real-return" ->
          RETURN;
      case "@var", "@phpstan-var", "@psalm-var", "@phan-var" -> VAR;
      case "@throws", "@phpstan-throws" -> THROWS;
      case "@template",
          "@phpstan-template",
          "@psalm-template",
          "@phan-template",
          "@template-covariant",
          "@phpstan-template-covariant",
          "@psalm-template-covariant",
          "@template-contravariant",
          "@phpstan-template-contravariant",
          "@psalm-template-contravariant" ->
          TEMPLATE;
      case "@extends", "@phpstan-extends", "@phan-extends", "@phan-inherits", "@template-extends" ->
          EXTENDS;
      case "@implements", "@phpstan-implements", "@template-implements" -> IMPLEMENTS;
      case "@use", "@phpstan-use", "@template-use" -> USES;
      case "@property",
          "@phpstan-property",
          "@psalm-property",
          "@phan-property",
          "@property-read",
          "@phpstan-property-read",
          "@psalm-property-read",
          "@phan-property-read",
          "@property-write",
          "@phpstan-property-write",
          "@psalm-property-write",
          "@phan-property-write" ->
          PROPERTY;
      case "@method", "@phpstan-method", "@psalm-method", "@phan-method" -> METHOD;
      case "@mixin", "@phan-mixin" -> MIXIN;
      case "@phpstan-assert",
          "@psalm-assert",
          "@phan-assert",
          "@phpstan-assert-if-true",
          "@psalm-assert-if-true",
          "@phan-assert-if-true",
          "@phpstan-assert-if-false",
          "@psalm-assert-if-false",
          "@phan-assert-if-false" ->
          ASSERT;
      case "@phpstan-self-out", "@psalm-self-out", "@phpstan-this-out", "@psalm-this-out" ->
          SELF_OUT;
      case "@phpstan-type", "@psalm-type", "@phan-type" -> TYPE_ALIAS;
      case "@phpstan-import-type", "@psalm-import-type" -> TYPE_ALIAS_IMPORT;
      case "@phpstan-require-extends", "@psalm-require-extends" -> REQUIRE_EXTENDS;
      case "@phpstan-require-implements", "@psalm-require-implements" -> REQUIRE_IMPLEMENTS;
      case "@phpstan-sealed", "@psalm-inheritors" -> SEALED;
      case "@deprecated" -> DEPRECATED;
      default -> UNKNOWN;
    };
  }

  static TagPrefix prefixOf(String name) {
    if (name.startsWith("@phpstan-")) {
      return TagPrefix.PHPSTAN;
    }
    if (name.startsWith("@psalm-")) {
      return TagPrefix.PSALM;
    }
    return name.startsWith("@phan-") ? TagPrefix.PHAN : TagPrefix.PLAIN;
  }
}
