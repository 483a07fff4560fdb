package dev.howdah.phpdoc.ast;

/** {@code @mixin Type}. */
public interface MixinTag extends DocTag {

  TypeNode type();
}
