package dev.howdah.phpdoc.ast;

/** {@code @deprecated reason}. */
public interface DeprecatedTag extends DocTag {}
