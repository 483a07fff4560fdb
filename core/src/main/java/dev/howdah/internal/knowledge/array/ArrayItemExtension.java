package dev.howdah.internal.knowledge.array;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.internal.knowledge.support.TargetVersion;
import dev.howdah.scope.Call;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.Operators;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The functions that give one key or value of an array, or a sign that there is none. */
final class ArrayItemExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  private static final Set<String> FROM_START =
      Set.of("reset", "array_first", "array_shift", "array_key_first");
  private static final Set<String> FROM_END =
      Set.of("end", "array_last", "array_pop", "array_key_last");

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
        "array_key_last",
        "array_search");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    if (call.name().equals("array_search")) {
      return search(call);
    }
    Type array = CallArguments.plainType(call, 0);
    if (array == null || array.isObject().yes()) {
      return null;
    }
    Type known = ArrayResults.ofShapes(array, shape -> atEnd(call.name(), shape));
    Type item =
        known != null
            ? known
            : switch (call.name()) {
              case "key", "array_key_first", "array_key_last" -> ArrayResults.keys(array);
              default -> ArrayResults.values(array);
            };
    Type none =
        call.name().equals("key") || call.name().startsWith("array_") ? Types.NULL : Types.FALSE;
    boolean moves = call.name().equals("next") || call.name().equals("prev");
    if (array.isIterableAtLeastOnce().no()) {
      return none;
    }
    return ArrayResults.isFilled(array) && !moves ? item : Types.union(item, none);
  }

  /** Only a list promises the order of its items: other shapes accept their keys in any order. */
  private static Type atEnd(String function, ArrayShape shape) {
    boolean givesKey = function.contains("key");
    boolean fromStart = FROM_START.contains(function);
    if (!shape.type().isList().yes() || !(fromStart || FROM_END.contains(function))) {
      return givesKey ? shape.type().getIterableKeyType() : shape.type().getIterableValueType();
    }
    List<Type> candidates = new ArrayList<>();
    for (int i = fromStart ? Math.min(1, shape.size()) - 1 : shape.size() - 1; i >= 0; i--) {
      candidates.add(givesKey ? shape.key(i) : shape.value(i));
      if (!shape.isOptional(i)) {
        break;
      }
    }
    return Types.union(candidates);
  }

  private static @Nullable Type search(Call call) {
    Type needle = CallArguments.plainType(call, 0);
    Type haystack = CallArguments.plainType(call, 1);
    if (needle == null || haystack == null) {
      return null;
    }
    if (haystack.isArray().no()) {
      return Results.failure(call, Types.NULL);
    }
    Type found = haystack.searchArray(needle);
    if (CallArguments.isOn(call, 2, false).yes()) {
      return found.isMixed() ? null : found;
    }
    int version = TargetVersion.of(call);
    Type keys = ArrayResults.ofShapes(haystack, shape -> looselyEqualKeys(shape, needle, version));
    return Types.union(
        keys != null ? keys : ArrayResults.keys(haystack),
        found.isFalse().no() ? Types.NEVER : Types.FALSE);
  }

  private static Type looselyEqualKeys(ArrayShape shape, Type needle, int phpVersion) {
    List<Type> keys = new ArrayList<>();
    for (int i = 0; i < shape.size(); i++) {
      if (!Operators.equal(shape.value(i), needle, phpVersion).isFalse().yes()) {
        keys.add(shape.key(i));
      }
    }
    return Types.union(keys);
  }
}
