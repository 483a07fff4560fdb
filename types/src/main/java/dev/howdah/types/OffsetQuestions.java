package dev.howdah.types;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Questions about arrays, iteration and offsets. Only Howdah implements it. */
public interface OffsetQuestions {
  Trinary isArray();

  Trinary isConstantArray();

  Trinary isList();

  /** An array that was generalised because its shape grew past the size limit. */
  Trinary isOversizedArray();

  /** The array types within, without their refinements; empty unless all of it is an array. */
  List<Type> getArrays();

  /** The shapes that make up this type; empty unless all of it is such. */
  List<ArrayShape> getConstantArrays();

  /** The constant keys that are certain to be there, in a type that is not a union. */
  List<Type> getKnownOffsets();

  Trinary isIterable();

  Trinary isIterableAtLeastOnce();

  Type getArraySize();

  Type getIterableKeyType();

  Type getIterableValueType();

  Trinary isOffsetAccessible();

  /** Whether {@code isset($value[...])} can run without an error. */
  Trinary isOffsetAccessLegal();

  Trinary hasOffsetValueType(Type offset);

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

  Type unsetOffset(Type offset);

  /** The same keys and refinements, with each value type mapped. */
  Type mapValues(UnaryOperator<Type> mapper);
}
