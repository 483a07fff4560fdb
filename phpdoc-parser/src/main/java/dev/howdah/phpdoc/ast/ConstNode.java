package dev.howdah.phpdoc.ast;

/** A constant expression. */
public interface ConstNode extends DocNode {}
