package dev.howdah.phpdoc.ast;

/** {@code true} or {@code false}. */
public interface BooleanConstNode extends ConstNode {

  boolean value();
}
