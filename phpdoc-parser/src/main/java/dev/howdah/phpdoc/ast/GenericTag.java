package dev.howdah.phpdoc.ast;

/** A tag with no structure of its own, such as {@code @internal}. Its text is the description. */
public interface GenericTag extends DocTag {}
