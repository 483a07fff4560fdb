package dev.howdah.phpdoc.ast;

/** {@code @use SomeTrait<T>}. */
public interface UsesTag extends DocTag {

  GenericTypeNode type();
}
