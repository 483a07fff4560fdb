package dev.howdah.types.internal.array;

import static dev.howdah.types.Types.EMPTY_ARRAY;

import dev.howdah.types.Type;
import dev.howdah.types.internal.array.ShapeType.Entry;
import dev.howdah.types.internal.base.Limits;
import java.util.ArrayList;
import java.util.List;

/** Spells out the arrays that a shape stands for. */
public final class ShapeVariants {
  private ShapeVariants() {}

  /** The members of a union, with each shape replaced by its variants. */
  public static List<Type> flatten(Type type) {
    List<Type> all = new ArrayList<>();
    for (Type member : type.unionMembers()) {
      if (member instanceof ShapeType shape) {
        all.addAll(of(shape));
      } else {
        all.add(member);
      }
    }
    return all;
  }

  static boolean areFew(ShapeType shape) {
    return shape.optionalCount() <= Limits.EXPANDED_OPTIONAL_KEYS;
  }

  /** One shape for each choice of optional keys; only the two extremes when there are too many. */
  static List<ShapeType> of(ShapeType shape) {
    int optional = shape.optionalCount();
    if (optional == 0) {
      return List.of(shape);
    }
    if (!areFew(shape)) {
      return List.of(choose(shape, 0), choose(shape, -1));
    }
    List<ShapeType> variants = new ArrayList<>();
    for (int choice = 0; choice < 1 << optional; choice++) {
      ShapeType variant = choose(shape, choice);
      boolean wronglyEmpty = variant.size() == 0 && shape.isIterableAtLeastOnce().yes();
      if (!wronglyEmpty && (variant.isList().yes() || !shape.isList().yes())) {
        variants.add(variant);
      }
    }
    return variants;
  }

  private static ShapeType choose(ShapeType shape, int choice) {
    ShapeDraft draft = new ShapeDraft();
    int bits = choice;
    for (Entry item : shape.items()) {
      if (!item.optional() || (bits & 1) != 0) {
        draft.put(item.key(), item.value(), false);
      }
      bits >>= item.optional() ? 1 : 0;
    }
    return (ShapeType) draft.build();
  }

  static List<Type> finite(ShapeType shape) {
    List<Type> arrays = List.of(EMPTY_ARRAY);
    for (Entry item : shape.items()) {
      List<Type> values = item.value().getFiniteTypes();
      if (values.isEmpty()
          || arrays.size() * (values.size() + (item.optional() ? 1 : 0)) > Limits.FINITE_VALUES) {
        return List.of();
      }
      List<Type> longer = new ArrayList<>(item.optional() ? arrays : List.of());
      for (Type start : arrays) {
        for (Type value : values) {
          longer.add(start.setOffsetValueType(item.key(), value, true));
        }
      }
      arrays = longer;
    }
    return arrays;
  }
}
