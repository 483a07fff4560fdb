package dev.howdah.types;

import java.util.function.UnaryOperator;

/** What PHP's array functions make of a type, keeping shapes and refinements where they can. */
public interface ArrayOperations {
  Type getKeysArray();

  Type getValuesArray();

  Type getFirstIterableKeyType();

  Type getLastIterableKeyType();

  Type getFirstIterableValueType();

  Type getLastIterableValueType();

  /** The same keys and refinements, with each value type mapped. */
  Type mapValues(UnaryOperator<Type> mapper);

  Type chunkArray(Type length, Trinary preserveKeys);

  Type fillKeysArray(Type value);

  Type flipArray();

  Type intersectKeyArray(Type otherArrays);

  Type popArray();

  Type shiftArray();

  Type reverseArray(Trinary preserveKeys);

  Type searchArray(Type needle);

  Type shuffleArray();

  /** The same items under the same keys, in an order that is unknown. */
  Type reorderArray();

  Type sliceArray(Type offset, Type length, Trinary preserveKeys);

  Type spliceArray(Type offset, Type length, Type replacement);
}
