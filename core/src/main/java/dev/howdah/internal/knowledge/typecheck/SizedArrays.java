package dev.howdah.internal.knowledge.typecheck;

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

  /**
   * Drops the arrays that cannot have the size, and with {@code spellOut} turns lists into shapes.
   */
  static Type of(Type arrays, Type size, boolean spellOut) {
    List<Type> results = new ArrayList<>();
    for (Type array : arrays.unionMembers()) {
      Type own = array.getArraySize();
      Type possible = Types.intersect(own, size);
      if (possible.isNever()) {
        continue;
      }
      if (possible.equals(own) || possible.intMin() == 0) {
        results.add(possible.intMax() == 0 ? Types.EMPTY_ARRAY : array);
      } else if (spellOut && array.isList().yes() && possible.intMax() < ITEM_LIMIT) {
        results.add(shapeOf(array, possible.intMin(), possible.intMax()));
      } else {
        results.add(Types.nonEmpty(array));
      }
    }
    return Types.union(results);
  }

  private static Type shapeOf(Type list, long min, long max) {
    ShapeBuilder shape = ShapeBuilder.empty();
    for (int i = 0; i < max; i++) {
      Type key = Types.constantInt(i);
      shape.set(key, list.getOffsetValueType(key), i >= min);
    }
    return shape.build();
  }
}
