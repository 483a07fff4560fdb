package dev.howdah.internal.knowledge.array;

import dev.howdah.extension.ParameterOutTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.Parameter;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What the functions that take an array by reference leave in it. */
final class ArrayMutationExtension extends NamedFunctions implements ParameterOutTypeExtension {
  ArrayMutationExtension() {
    super(
        "array_pop",
        "array_shift",
        "array_push",
        "array_unshift",
        "array_splice",
        "shuffle",
        "sort",
        "rsort",
        "usort",
        "asort",
        "arsort",
        "uasort",
        "ksort",
        "krsort",
        "uksort",
        "natsort",
        "natcasesort");
  }

  @Override
  public @Nullable Type outType(Call call, Parameter parameter) {
    Type array = call.argumentType(0, Types.MIXED);
    return switch (call.name()) {
      case "array_pop" -> array.popArray();
      case "array_shift" -> array.shiftArray();
      case "array_push" -> eachArray(array, member -> push(member, Spread.from(call, 1)));
      case "array_unshift" -> eachArray(array, member -> unshift(member, Spread.from(call, 1)));
      case "array_splice" ->
          array.spliceArray(
              call.argumentType(1, Types.INT),
              ArrayRearrangingExtension.length(call),
              call.argumentType(3, Types.EMPTY_ARRAY));
      case "shuffle" -> array.shuffleArray();
      case "sort", "rsort", "usort" -> eachArray(array, ArrayMutationExtension::sorted);
      default -> eachArray(array, Type::reorderArray);
    };
  }

  private static Type eachArray(Type type, UnaryOperator<Type> change) {
    List<Type> results = new ArrayList<>();
    for (Type member : type.unionMembers()) {
      results.add(member.isArray().yes() ? change.apply(member) : member);
    }
    return Types.union(results);
  }

  private static Type sorted(Type array) {
    boolean orderless =
        array.isList().yes() && !array.isConstantArray().yes() && array.getKnownOffsets().isEmpty();
    return orderless ? array : array.shuffleArray();
  }

  private static Type push(Type array, List<Spread> items) {
    Type result = array;
    for (Spread item : items) {
      List<ArrayShape> shapes = result.getConstantArrays();
      if (shapes.size() == 1) {
        result = add(ShapeBuilder.from(shapes.get(0)), item).build();
      } else {
        Type longer = result.setOffsetValueType(null, item.type(), true);
        result = item.optional() ? Types.union(result, longer) : longer;
      }
    }
    return result;
  }

  private static Type unshift(Type array, List<Spread> items) {
    if (!array.isConstantArray().yes()) {
      Type keys = array.getIterableKeyType();
      Type longer =
          push(
              ArrayResults.general(
                  keys,
                  array.getIterableValueType(),
                  array.isList().yes(),
                  ArrayResults.isFilled(array)),
              items);
      for (Type key : array.getKnownOffsets()) {
        longer =
            key.isString().yes()
                ? Types.intersect(longer, Types.hasOffsetValue(key, array.getOffsetValueType(key)))
                : longer;
      }
      return longer;
    }
    ShapeBuilder result = ShapeBuilder.empty();
    for (Spread item : items) {
      add(result, item);
    }
    return result.unpack(array, true).build();
  }

  private static ShapeBuilder add(ShapeBuilder array, Spread item) {
    return (item.repeated() ? array.degrade() : array).set(null, item.type(), item.optional());
  }
}
