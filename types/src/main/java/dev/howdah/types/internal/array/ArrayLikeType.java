package dev.howdah.types.internal.array;

import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.bool;

import dev.howdah.types.ArrayOperations;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.internal.base.LeafType;
import dev.howdah.types.internal.base.Style;
import java.util.function.Function;

/** What shapes and general arrays have in common. */
public abstract class ArrayLikeType extends LeafType {
  /** The key as it was declared, which may be {@code mixed}. */
  abstract Type keyType();

  /** The same values as a general array. */
  abstract ArrayType general();

  /** What PHP's array functions make of this array. */
  abstract ArrayOperations functions();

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
  public Type deriveFromArray(Function<ArrayOperations, Type> operation) {
    return operation.apply(functions());
  }

  /** An offset as the key that it becomes; one that is not a valid key stays as it is. */
  static Type keyOf(Type offset) {
    Type key = offset.toArrayKey();
    return key.isError() ? Types.MIXED : key;
  }

  public static String parameters(Style style, Type key, Type value) {
    if (!isOmitted(key)) {
      return "<" + style.print(key) + ", " + style.print(value) + ">";
    }
    return isOmitted(value) ? "" : "<" + style.print(value) + ">";
  }
}
