package dev.howdah.internal.knowledge.array;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The functions that give one key or value of an array, or a sign that there is none. */
final class ArrayItemExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  private static final Set<String> OF_KEYS = Set.of("key", "array_key_first", "array_key_last");

  /** Where in the array a function looks. */
  private enum Place {
    FIRST,
    LAST,
    POINTER,
    /** Next to the pointer, which may be past either end. */
    BESIDE_POINTER
  }

  ArrayItemExtension() {
    super(
        "reset",
        "end",
        "current",
        "pos",
        "next",
        "prev",
        "key",
        "array_first",
        "array_last",
        "array_shift",
        "array_pop",
        "array_key_first",
        "array_key_last");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type array = CallArguments.plainType(call, 0);
    if (array == null || array.isObject().yes()) {
      return null;
    }
    String function = call.name();
    Type none = function.equals("key") || function.startsWith("array_") ? Types.NULL : Types.FALSE;
    if (array.isIterableAtLeastOnce().no()) {
      return none;
    }
    Place place = placeOf(function);
    Type item = OF_KEYS.contains(function) ? key(array, place) : value(array, place);
    return ArrayResults.isFilled(array) && place != Place.BESIDE_POINTER
        ? item
        : Types.union(item, none);
  }

  private static Place placeOf(String function) {
    return switch (function) {
      case "reset", "array_first", "array_shift", "array_key_first" -> Place.FIRST;
      case "end", "array_last", "array_pop", "array_key_last" -> Place.LAST;
      case "next", "prev" -> Place.BESIDE_POINTER;
      default -> Place.POINTER;
    };
  }

  private static Type key(Type array, Place place) {
    Type known = ArrayResults.ofShapes(array, shape -> at(shape, place, shape::key));
    return known != null ? known : ArrayResults.keys(array);
  }

  private static Type value(Type array, Place place) {
    Type known = ArrayResults.ofShapes(array, shape -> at(shape, place, shape::value));
    return known != null ? known : ArrayResults.values(array);
  }

  /** Only a list promises the order of its items: other shapes accept their keys in any order. */
  private static Type at(ArrayShape shape, Place place, IntFunction<Type> part) {
    int from = 0;
    int to = shape.size();
    if (place == Place.FIRST && shape.type().isList().yes()) {
      to = Math.min(to, 1);
    } else if (place == Place.LAST && shape.type().isList().yes()) {
      from = Math.max(0, (int) shape.type().getArraySize().intMin() - 1);
    }
    List<Type> candidates = new ArrayList<>();
    for (int i = from; i < to; i++) {
      candidates.add(part.apply(i));
    }
    return Types.union(candidates);
  }
}
