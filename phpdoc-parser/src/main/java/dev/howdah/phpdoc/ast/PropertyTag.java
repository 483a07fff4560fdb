package dev.howdah.phpdoc.ast;

/** {@code @property Type $name}. */
public interface PropertyTag extends DocTag {

  TypeNode type();

  /** The name without its dollar sign. */
  String propertyName();

  /** False for {@code @property-write}. */
  boolean isReadable();

  /** False for {@code @property-read}. */
  boolean isWritable();
}
