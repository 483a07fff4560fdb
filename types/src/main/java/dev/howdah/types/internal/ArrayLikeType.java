package dev.howdah.types.internal;

import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.bool;

import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.function.UnaryOperator;

/** What shapes and general arrays have in common. */
abstract class ArrayLikeType extends LeafType {
  /** The key as it was declared, which may be {@code mixed}. */
  abstract Type keyType();

  /** The same values as a general array. */
  abstract ArrayType general();

  @Override
  public Trinary isArray() {
    return YES;
  }

  @Override
  public Trinary isIterable() {
    return YES;
  }

  @Override
  public Trinary isOffsetAccessible() {
    return YES;
  }

  @Override
  public Type toBoolean() {
    return bool(isIterableAtLeastOnce());
  }

  @Override
  public Type toInteger() {
    return toBoolean().toInteger();
  }

  @Override
  public Type toFloat() {
    return toBoolean().toFloat();
  }

  @Override
  public Type toArray() {
    return this;
  }

  @Override
  public Type shuffleArray() {
    return general().getValuesArray();
  }

  @Override
  public Type deriveFromArray(UnaryOperator<Type> operation) {
    return operation.apply(general());
  }

  /** An offset as the key that it becomes; one that is not a valid key stays as it is. */
  static Type keyOf(Type offset) {
    Type key = offset.toArrayKey();
    return key.isError() ? Types.MIXED : key;
  }

  static String parameters(Style style, Type key, Type value) {
    if (!isOmitted(key)) {
      return "<" + style.print(key) + ", " + style.print(value) + ">";
    }
    return isOmitted(value) ? "" : "<" + style.print(value) + ">";
  }
}
