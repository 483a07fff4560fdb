package dev.howdah.internal.knowledge.array;

import dev.howdah.types.ArrayShape;
import dev.howdah.types.Parameter;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the array functions share in building their results. */
final class ArrayResults {
  private ArrayResults() {}

  /** An array that is no shape, or the empty one when no key or no value is possible. */
  static Type general(Type key, Type value, boolean isList, boolean filled) {
    if (key.isNever() || value.isNever()) {
      return Types.EMPTY_ARRAY;
    }
    return filledIf(filled, isList ? Types.list(value) : Types.array(key, value));
  }

  static Type filledIf(boolean filled, Type array) {
    return filled ? Types.nonEmpty(array) : array;
  }

  static boolean isFilled(Type array) {
    return array.isIterableAtLeastOnce().yes();
  }

  /** The union of what each shape gives; null unless the type is made of shapes. */
  static @Nullable Type ofShapes(Type arrays, Function<ArrayShape, Type> operation) {
    List<Type> results = new ArrayList<>();
    for (ArrayShape shape : arrays.getConstantArrays()) {
      results.add(operation.apply(shape));
    }
    return results.isEmpty() ? null : Types.union(results);
  }

  static Type callback(List<Type> parameterTypes, Type returnType) {
    List<Parameter> parameters = new ArrayList<>();
    for (Type type : parameterTypes) {
      parameters.add(Parameter.builder("", type).build());
    }
    return Types.callable(
        Signature.builder().parameters(parameters).returnType(returnType).build());
  }

  /** The type of the values, which is {@code mixed} for what cannot be iterated. */
  static Type values(Type array) {
    return orMixed(iterablePart(array).getIterableValueType());
  }

  static Type keys(Type array) {
    return orMixed(iterablePart(array).getIterableKeyType());
  }

  private static Type iterablePart(Type type) {
    return type.isUnion() && type.isIterable().maybe()
        ? Types.intersect(type, Types.ITERABLE)
        : type;
  }

  private static Type orMixed(Type type) {
    return type.isError() ? Types.MIXED : type;
  }
}
