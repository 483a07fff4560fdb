package dev.howdah.internal.knowledge.typecheck;

import dev.howdah.types.ArrayShape;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;

/** Narrows array types to the arrays of certain sizes. */
final class SizedArrays {
  /** The most items that are spelled out. */
  private static final int ITEM_LIMIT = 256;

  private SizedArrays() {}

  static Type of(Type arrays, Type size) {
    List<Type> results = new ArrayList<>();
    for (Type array : arrays.unionMembers()) {
      Type own = array.getArraySize();
      Type possible = Types.intersect(own, size);
      if (!possible.isNever()) {
        results.add(
            possible.equals(own) ? array : narrow(array, possible.intMin(), possible.intMax()));
      }
    }
    return Types.union(results);
  }

  private static Type narrow(Type array, long min, long max) {
    if (max == 0) {
      return Types.EMPTY_ARRAY;
    }
    if (min == 0) {
      return array;
    }
    if (!array.isList().yes()) {
      return array.isConstantArray().yes() && min == array.getArraySize().intMax()
          ? complete(array)
          : Types.nonEmpty(array);
    }
    if (min >= ITEM_LIMIT) {
      return Types.nonEmpty(array);
    }
    if (max > ITEM_LIMIT) {
      return max == Long.MAX_VALUE ? withFirstItems(array, min) : Types.nonEmpty(array);
    }
    ShapeBuilder shape = ShapeBuilder.empty();
    for (int i = 0; i < max; i++) {
      Type key = Types.constantInt(i);
      shape.set(key, array.getOffsetValueType(key), i >= min);
    }
    return shape.build();
  }

  private static Type withFirstItems(Type list, long count) {
    Type result = Types.nonEmpty(list);
    for (int i = 0; count > 1 && i < count; i++) {
      Type key = Types.constantInt(i);
      result = Types.intersect(result, Types.hasOffsetValue(key, list.getOffsetValueType(key)));
    }
    return result;
  }

  /** The shape with all of its optional keys present. */
  private static Type complete(Type array) {
    ArrayShape shape = array.getConstantArrays().get(0);
    ShapeBuilder complete = ShapeBuilder.empty();
    for (int i = 0; i < shape.size(); i++) {
      complete.set(shape.key(i), shape.value(i));
    }
    return complete.build();
  }
}
