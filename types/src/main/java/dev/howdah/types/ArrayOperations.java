package dev.howdah.types;

/**
 * What PHP's array functions make of a type, keeping shapes and refinements where they can. For a
 * type that cannot be an array, each gives {@link Types#ERROR}. Only Howdah implements it.
 */
public interface ArrayOperations {
  /** The result of {@code array_keys}. */
  Type getKeysArray();

  /** The result of {@code array_values}. */
  Type getValuesArray();

  /** The result of {@code array_chunk}. */
  Type chunkArray(Type length, Trinary preserveKeys);

  /** The result of {@code array_fill_keys}, with this type as the keys. */
  Type fillKeysArray(Type value);

  /** The result of {@code array_flip}. */
  Type flipArray();

  /** The result of {@code array_intersect_key}, given one type for all the other arrays. */
  Type intersectKeyArray(Type otherArrays);

  /** The array that {@code array_pop} leaves behind. */
  Type popArray();

  /** The array that {@code array_shift} leaves behind. */
  Type shiftArray();

  /** The result of {@code array_reverse}. */
  Type reverseArray(Trinary preserveKeys);

  /** The result of a strict {@code array_search}: the keys that may hold the needle, or false. */
  Type searchArray(Type needle);

  /** The list that {@code shuffle} leaves behind. */
  Type shuffleArray();

  /** The same items under the same keys, in an order that is unknown. */
  Type reorderArray();

  /** The result of {@code array_slice}; pass {@link Types#NULL} for a length that is left out. */
  Type sliceArray(Type offset, Type length, Trinary preserveKeys);

  /**
   * The array that {@code array_splice} leaves behind; pass {@link Types#NULL} for a length that is
   * left out.
   */
  Type spliceArray(Type offset, Type length, Type replacement);
}
