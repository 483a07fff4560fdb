package dev.howdah.types;

/**
 * What PHP's array functions make of a type, keeping shapes and refinements where they can. Only
 * Howdah implements it.
 */
public interface ArrayOperations {
  /** The result of {@code array_keys}. */
  Type getKeysArray();

  /** The result of {@code array_values}. */
  Type getValuesArray();

  Type chunkArray(Type length, Trinary preserveKeys);

  Type fillKeysArray(Type value);

  Type flipArray();

  Type intersectKeyArray(Type otherArrays);

  /** The array that {@code array_pop} leaves behind. */
  Type popArray();

  /** The array that {@code array_shift} leaves behind. */
  Type shiftArray();

  Type reverseArray(Trinary preserveKeys);

  /** The result of {@code array_search}. */
  Type searchArray(Type needle);

  Type shuffleArray();

  /** The same items under the same keys, in an order that is unknown. */
  Type reorderArray();

  Type sliceArray(Type offset, Type length, Trinary preserveKeys);

  /** The array that {@code array_splice} leaves behind. */
  Type spliceArray(Type offset, Type length, Type replacement);
}
