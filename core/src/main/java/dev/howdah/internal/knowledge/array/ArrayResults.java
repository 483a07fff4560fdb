package dev.howdah.internal.knowledge.array;

import dev.howdah.php.ast.Arg;
import dev.howdah.scope.Call;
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

  static boolean throwsOnBadArguments(Call call) {
    return call.scope().getPhpVersion().isAtLeast(80000).yes();
  }

  /** The result for invalid arguments: PHP 8 throws where PHP 7 gave {@code legacy}. */
  static Type rejected(Call call, Type legacy) {
    return throwsOnBadArguments(call) ? Types.NEVER : legacy;
  }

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

  /** The types of the arguments from an index on; an unpacked one gives its items. */
  static List<Spread> spread(Call call, int from) {
    List<Spread> all = new ArrayList<>();
    for (int index = from; index < call.argumentCount(); index++) {
      Arg argument = call.argument(index);
      Type type = call.argumentType(index, Types.MIXED);
      List<ArrayShape> shapes = type.getConstantArrays();
      if (argument == null || !argument.unpack()) {
        all.add(new Spread(type, false, false));
      } else if (shapes.size() != 1) {
        all.add(new Spread(type.getIterableValueType(), !isFilled(type), true));
      } else {
        for (int i = 0; i < shapes.get(0).size(); i++) {
          all.add(new Spread(shapes.get(0).value(i), shapes.get(0).isOptional(i), false));
        }
      }
    }
    return all;
  }

  /**
   * An argument that may be absent when it is optional, and stands for many when it is repeated.
   */
  record Spread(Type type, boolean optional, boolean repeated) {}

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
