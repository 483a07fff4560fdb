package dev.howdah.types;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Questions about arrays, iteration and offsets. Only Howdah implements it. */
public interface OffsetQuestions {
  Trinary isArray();

  /** Whether it is a shape, whose keys are known; its values need not be. */
  Trinary isConstantArray();

  /** Whether it is an array whose keys count from zero, in order. */
  Trinary isList();

  /** Yes for an array that was generalised because its shape grew past the size limit. */
  Trinary isOversizedArray();

  /** The array types within, without their refinements; empty unless all of it is an array. */
  List<Type> getArrays();

  /** The shapes that make up this type; empty unless all of it is such. */
  List<ArrayShape> getConstantArrays();

  /** The constant keys that are certain to be there, in a type that is not a union. */
  List<Type> getKnownOffsets();

  Trinary isIterable();

  /** Whether a {@code foreach} over it runs its body; no also when it is not iterable. */
  Trinary isIterableAtLeastOnce();

  /** The result of {@code count}. */
  Type getArraySize();

  /**
   * The keys that {@code foreach} gives: never for an empty array, and {@link Types#ERROR} when it
   * is not iterable.
   */
  Type getIterableKeyType();

  /** Like {@link #getIterableKeyType}, for the values. */
  Type getIterableValueType();

  /** Whether it is a kind of value that takes {@code [...]}; yes for strings and null too. */
  Trinary isOffsetAccessible();

  /** Whether {@code isset($value[...])} can run without an error. */
  Trinary isOffsetAccessLegal();

  /** Whether the offset exists, once it is coerced as PHP coerces a key. */
  Trinary hasOffsetValueType(Type offset);

  /** The value at an offset, supposing that it exists; {@link Types#ERROR} when it cannot. */
  Type getOffsetValueType(Type offset);

  /**
   * The type after a write.
   *
   * @param offset null for {@code $value[] = ...}
   * @param unionValues false when the value replaces a general array's item type, as it does when
   *     the item was read, changed and stored back
   */
  Type setOffsetValueType(@Nullable Type offset, Type value, boolean unionValues);

  /** The type after a write to an offset that is known to exist, which keeps a list a list. */
  Type setExistingOffsetValueType(Type offset, Type value);

  /** The type after {@code unset($value[$offset])}. */
  Type unsetOffset(Type offset);

  /** The same keys and refinements, with each value type mapped. */
  Type mapValues(UnaryOperator<Type> mapper);
}
