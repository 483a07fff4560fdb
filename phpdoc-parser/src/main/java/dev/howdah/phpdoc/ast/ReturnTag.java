package dev.howdah.phpdoc.ast;

/** {@code @return Type}. */
public interface ReturnTag extends DocTag {

  TypeNode type();
}
