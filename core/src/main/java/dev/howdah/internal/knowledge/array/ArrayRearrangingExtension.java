package dev.howdah.internal.knowledge.array;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.scope.Call;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The functions whose result an array type works out by itself. */
final class ArrayRearrangingExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  ArrayRearrangingExtension() {
    super(
        "array_keys",
        "array_values",
        "array_flip",
        "array_reverse",
        "array_slice",
        "array_splice",
        "array_chunk",
        "array_fill_keys",
        "array_intersect_key");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    List<Spread> arguments = Spread.from(call, 0);
    if (arguments.isEmpty()
        || (call.hasUnpackedArgument() && !call.name().equals("array_intersect_key"))) {
      return null;
    }
    Type array = arguments.get(0).type().isError() ? Types.MIXED : arguments.get(0).type();
    if (array.isArray().no()) {
      return Results.failure(call, Types.NULL);
    }
    Type second = call.argumentType(1, Types.MIXED);
    Type result =
        switch (call.name()) {
          case "array_keys" ->
              call.argumentCount() == 1
                  ? array.getKeysArray()
                  : Types.list(array.getKeysArray().getIterableValueType());
          case "array_values" -> array.getValuesArray();
          case "array_flip" -> array.isMixed() ? Types.ARRAY : array.flipArray();
          case "array_reverse" -> byKeyHandling(call, 1, array::reverseArray);
          case "array_slice" ->
              byKeyHandling(
                  call, 3, keepsKeys -> array.sliceArray(second, length(call), keepsKeys));
          case "array_splice" -> array.sliceArray(second, length(call), Trinary.NO);
          case "array_chunk" ->
              Types.POSITIVE_INT.isSuperTypeOf(second).no() && second.isInteger().yes()
                  ? Results.failure(call, Types.NULL)
                  : byKeyHandling(call, 2, keepsKeys -> array.chunkArray(second, keepsKeys));
          case "array_fill_keys" -> array.fillKeysArray(second);
          default -> intersectKeys(array, arguments.subList(1, arguments.size()));
        };
    return result.isError() && !array.isArray().yes() ? null : result;
  }

  /** The result under each value that the argument {@code $preserve_keys} may have. */
  private static Type byKeyHandling(Call call, int index, Function<Trinary, Type> result) {
    Trinary keepsKeys = CallArguments.isOn(call, index, false);
    return keepsKeys.maybe()
        ? Types.union(result.apply(Trinary.YES), result.apply(Trinary.NO))
        : result.apply(keepsKeys);
  }

  static Type length(Call call) {
    return call.hasUnpackedArgument() ? Types.MIXED : call.argumentType(2, Types.NULL);
  }

  private static Type intersectKeys(Type array, List<Spread> others) {
    Type result = array;
    for (Spread other : others) {
      Type shared = result.intersectKeyArray(other.type());
      result = other.optional() && !other.repeated() ? Types.union(result, shared) : shared;
    }
    return result;
  }
}
