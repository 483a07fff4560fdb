package dev.howdah.internal.knowledge.array;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code array_merge}, which renumbers integer keys, and {@code array_replace}, which keeps them.
 */
final class ArrayMergeExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  ArrayMergeExtension() {
    super("array_merge", "array_replace");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    List<Spread> arrays = Spread.from(call, 0);
    boolean renumbers = call.name().equals("array_merge");
    for (Spread array : arrays) {
      if (array.repeated() || !array.type().isConstantArray().yes()) {
        Type general = general(arrays, renumbers);
        return renumbers ? withKnownOffsets(general, arrays) : general;
      }
    }
    ShapeBuilder merged = ShapeBuilder.empty();
    for (Spread array : arrays) {
      for (Type key : constantKeys(array.type())) {
        merged.set(
            renumbers && key.isInteger().yes() ? null : key,
            array.type().getOffsetValueType(key),
            array.optional() || !array.type().hasOffsetValueType(key).yes());
      }
    }
    return merged.build();
  }

  private static Set<Type> constantKeys(Type array) {
    Set<Type> keys = new LinkedHashSet<>(array.getKnownOffsets());
    List<ArrayShape> shapes = array.getConstantArrays();
    if (!shapes.isEmpty()) {
      keys.clear();
    }
    for (ArrayShape shape : shapes) {
      for (int i = 0; i < shape.size(); i++) {
        keys.add(shape.key(i));
      }
    }
    return keys;
  }

  private static Type general(List<Spread> arrays, boolean renumbers) {
    List<Type> keys = new ArrayList<>();
    List<Type> values = new ArrayList<>();
    boolean isList = true;
    boolean filled = false;
    for (Spread array : arrays) {
      Type key = ArrayResults.keys(array.type());
      keys.add(key);
      values.add(ArrayResults.values(array.type()));
      isList &= renumbers ? Types.INT.isSuperTypeOf(key).yes() : array.type().isList().yes();
      filled |= !array.optional() && ArrayResults.isFilled(array.type());
    }
    return ArrayResults.general(Types.union(keys), Types.union(values), isList, filled);
  }

  /**
   * Adds the string keys that some argument is sure to have, with the values that may end up there.
   */
  private static Type withKnownOffsets(Type merged, List<Spread> arrays) {
    Map<Type, Type> known = new LinkedHashMap<>();
    for (Spread array : arrays) {
      Type type = array.type();
      known.replaceAll(
          (key, value) ->
              type.hasOffsetValueType(key).no()
                  ? value
                  : type.isConstantArray().yes()
                      ? Types.union(value, type.getOffsetValueType(key))
                      : Types.MIXED);
      for (Type key : constantKeys(type)) {
        if (!array.optional() && key.isString().yes() && type.hasOffsetValueType(key).yes()) {
          known.put(key, type.getOffsetValueType(key));
        }
      }
    }
    Type result = merged;
    for (Map.Entry<Type, Type> entry : known.entrySet()) {
      result =
          Types.intersect(
              result,
              entry.getValue().equals(Types.MIXED)
                  ? Types.hasOffset(entry.getKey())
                  : Types.hasOffsetValue(entry.getKey(), entry.getValue()));
    }
    return result;
  }
}
