package dev.howdah.types;

/**
 * An array whose keys are known. Build one with {@link ShapeBuilder}. Only Howdah implements it.
 */
public interface ArrayShape {
  /** The shape as a type. */
  Type type();

  /** The number of keys, the optional ones too. */
  int size();

  /**
   * A constant integer or string. Indexes run from 0 to {@code size() - 1}, in the array's order.
   */
  Type key(int index);

  Type value(int index);

  boolean isOptional(int index);

  /** The index of a constant key, or -1. */
  int indexOf(Type key);
}
