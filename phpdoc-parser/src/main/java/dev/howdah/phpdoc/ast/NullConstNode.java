package dev.howdah.phpdoc.ast;

/** {@code null}. */
public interface NullConstNode extends ConstNode {}
