package dev.howdah.types.internal.base;

import static dev.howdah.types.Trinary.MAYBE;
import static dev.howdah.types.Trinary.NO;
import static dev.howdah.types.Types.ERROR;
import static dev.howdah.types.Types.MIXED;
import static dev.howdah.types.Types.NON_NEGATIVE_INT;
import static dev.howdah.types.Types.array;

import dev.howdah.types.ArrayOperations;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A type that cuts across PHP's kinds of value, such as {@code callable}; it answers maybe for each
 * kind that it overlaps.
 */
public abstract class OpenType extends LeafType {
  public abstract boolean overlaps(Type kind);

  @Override
  public Trinary is(Type kind, Function<Type, Trinary> question) {
    return !kind.isNever() && overlaps(kind) ? MAYBE : NO;
  }

  @Override
  public Type deriveFromArray(Function<ArrayOperations, Type> operation) {
    return isArray().no()
        ? ERROR
        : operation.apply(array(getIterableKeyType(), getIterableValueType()));
  }

  @Override
  public Trinary isOffsetAccessLegal() {
    return MAYBE;
  }

  @Override
  public Type getArraySize() {
    return isIterable().no() ? ERROR : NON_NEGATIVE_INT;
  }

  @Override
  public Type getIterableKeyType() {
    return unknown();
  }

  @Override
  public Type getIterableValueType() {
    return unknown();
  }

  @Override
  public Type getOffsetValueType(Type offset) {
    return unknown();
  }

  @Override
  public Type setOffsetValueType(@Nullable Type offset, Type value, boolean unionValues) {
    return this;
  }

  @Override
  public Type unsetOffset(Type offset) {
    return this;
  }

  /** The type of what is read from a value of this type. */
  public Type unknown() {
    return MIXED;
  }
}
