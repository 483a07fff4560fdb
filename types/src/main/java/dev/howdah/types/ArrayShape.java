package dev.howdah.types;

/**
 * An array whose keys are known. Build one with {@link ShapeBuilder}. Only Howdah implements it.
 */
public interface ArrayShape {
  Type type();

  int size();

  /** A constant integer or string. */
  Type key(int index);

  Type value(int index);

  boolean isOptional(int index);

  /** The index of a constant key, or -1. */
  int indexOf(Type key);
}
