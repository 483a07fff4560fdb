package dev.howdah.types.internal.array;

import static dev.howdah.types.Types.EMPTY_ARRAY;
import static dev.howdah.types.Types.MIXED;
import static dev.howdah.types.Types.union;

import dev.howdah.types.Type;
import dev.howdah.types.internal.array.ShapeType.Entry;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Identity;
import dev.howdah.types.internal.base.Limits;
import dev.howdah.types.internal.base.MixedType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Unites arrays: shapes that are alike merge, tagged ones stay apart, and a general array absorbs
 * all.
 */
public final class ArrayUnions {
  /** Distinct keys past which shapes are no longer kept apart. */
  private static final int DISTINCT_KEYS = 62;

  private ArrayUnions() {}

  public static List<Type> of(List<ArrayLikeType> arrays) {
    if (arrays.size() == 1) {
      return List.of(arrays.get(0));
    }
    List<ShapeType> shapes = new ArrayList<>(arrays.size());
    boolean anyEmpty = false;
    for (ArrayLikeType array : arrays) {
      if (!(array instanceof ShapeType shape)) {
        return List.of(general(arrays));
      }
      if (shape.size() == 0) {
        anyEmpty = true;
      } else {
        shapes.add(shape);
      }
    }
    if (shapes.size() > 1 && hasManyKeys(shapes)) {
      return List.of(anyEmpty ? general(arrays) : mergedOrGeneral(shapes));
    }
    List<Type> reduced = new ArrayList<>(anyEmpty ? List.of(EMPTY_ARRAY) : List.of());
    for (ShapeType shape : shapes.size() > Limits.SHAPE_KEYS ? shapes : reduce(shapes)) {
      reduced.add(anyEmpty ? possiblyEmpty(shape) : shape);
    }
    return shapes.size() > 1 && reduced.size() > 1 && entries(reduced) > Limits.SHAPE_KEYS
        ? List.of(union(Identity.map(reduced, Oversized::of)))
        : reduced;
  }

  /** Beside the empty array, a shape of optional keys need not say that it has one of them. */
  private static ShapeType possiblyEmpty(ShapeType shape) {
    return shape.marked(ShapeType.STATED_FILLED)
        ? new ShapeType(
            shape.items(), shape.nextIndexes(), shape.flags() & ~ShapeType.STATED_FILLED)
        : shape;
  }

  private static int entries(List<Type> shapes) {
    int entries = 0;
    for (Type shape : shapes) {
      entries += ((BaseType) shape).entries();
    }
    return entries;
  }

  private static boolean hasManyKeys(List<ShapeType> shapes) {
    int total = 0;
    for (ShapeType shape : shapes) {
      total += shape.size();
    }
    Set<Type> keys = new HashSet<>();
    for (int i = 0; total > DISTINCT_KEYS && i < shapes.size(); i++) {
      for (Entry item : shapes.get(i).items()) {
        keys.add(item.key());
      }
    }
    return keys.size() > DISTINCT_KEYS;
  }

  private static Type mergedOrGeneral(List<ShapeType> shapes) {
    ShapeType merged = shapes.get(0);
    for (ShapeType shape : shapes) {
      if (shape.size() != merged.size() || !shape.keyType().equals(merged.keyType())) {
        return general(shapes);
      }
      merged = merge(merged, shape);
    }
    return merged;
  }

  /** Merges until no two shapes can merge, so that uniting a union with itself changes nothing. */
  private static List<ShapeType> reduce(List<ShapeType> shapes) {
    List<ShapeType> kept = new ArrayList<>(shapes.size());
    for (ShapeType next : shapes) {
      ShapeType current = next;
      int i = 0;
      while (i < kept.size()) {
        ShapeType earlier = kept.get(i++);
        ShapeType merged = mergeIfAlike(earlier, current);
        if (merged != null) {
          kept.remove(i - 1);
          current = merged;
          i = 0;
        }
      }
      kept.add(current);
    }
    return kept;
  }

  private static @Nullable ShapeType mergeIfAlike(ShapeType earlier, ShapeType later) {
    if (later.equals(earlier)) {
      return earlier;
    }
    if (absorbs(later, earlier)) {
      return merge(later, earlier);
    }
    return absorbs(earlier, later) ? merge(earlier, later) : null;
  }

  /**
   * Merging loses little when it makes at most one required key optional, or joins at most one pair
   * of disjoint values.
   */
  private static boolean absorbs(ShapeType larger, ShapeType smaller) {
    if (larger.size() < smaller.size()) {
      return false;
    }
    int disjointAllowed = larger.size() == smaller.size() && larger.size() > 1 ? 1 : 0;
    int requiredElsewhere = larger.requiredCount();
    for (Entry item : smaller.items()) {
      int at = larger.indexOf(item.key());
      if (at < 0 || (item.value().isSuperTypeOf(larger.value(at)).no() && --disjointAllowed < 0)) {
        return false;
      }
      requiredElsewhere -= larger.isOptional(at) ? 0 : 1;
    }
    return requiredElsewhere <= 1;
  }

  private static ShapeType merge(ShapeType larger, ShapeType smaller) {
    List<Entry> items =
        Identity.map(
            larger.items(),
            item -> {
              int at = smaller.indexOf(item.key());
              return at < 0
                  ? item.withOptional(true)
                  : item.withValue(union(item.value(), smaller.value(at)))
                      .withOptional(item.optional() || smaller.isOptional(at));
            });
    TreeSet<Long> next = new TreeSet<>(larger.nextIndexes());
    next.addAll(smaller.nextIndexes());
    int flags = larger.flags() & smaller.flags() & ShapeType.SEQUENTIAL;
    flags |= flags == 0 ? 0 : (larger.flags() | smaller.flags()) & ShapeType.STATED_LIST;
    flags |=
        larger.isIterableAtLeastOnce().and(smaller.isIterableAtLeastOnce()).yes()
            ? ShapeType.STATED_FILLED
            : 0;
    return new ShapeType(items, List.copyOf(next), flags);
  }

  /** The keys that an item appended to a list of these items may get. */
  static List<Long> listIndexes(List<Entry> items) {
    List<Long> next = new ArrayList<>();
    for (int i = 0; i <= items.size(); i++) {
      if (i == items.size() || items.get(i).optional()) {
        next.add((long) i);
      }
    }
    return next;
  }

  private static Type general(List<? extends ArrayLikeType> arrays) {
    List<Type> keys = new ArrayList<>(arrays.size());
    List<Type> values = new ArrayList<>(arrays.size());
    int common = ArrayType.FILLED | ArrayType.SEQUENTIAL;
    int oversized = 0;
    for (ArrayLikeType array : arrays) {
      int flags = array instanceof ShapeType shape ? shape.generalFlags() : array.general().flags();
      common &= flags;
      oversized |= flags & ArrayType.OVERSIZED;
      keys.add(array.keyType());
      values.add(array.getIterableValueType());
    }
    Type key = union(keys);
    // The key of array<mixed, mixed> is no longer printed once the array has met another.
    return ArrayType.of(
        key instanceof MixedType ? MIXED : key,
        union(values),
        common | oversized,
        commonOffsets(arrays));
  }

  private static List<HasOffsetType> commonOffsets(List<? extends ArrayLikeType> arrays) {
    List<HasOffsetType> common = new ArrayList<>();
    for (HasOffsetType candidate :
        arrays.get(0) instanceof ArrayType first ? first.offsets() : List.<HasOffsetType>of()) {
      List<Type> values = new ArrayList<>();
      for (ArrayLikeType array : arrays) {
        if (array instanceof ArrayType general && general.known(candidate.key()) != null) {
          values.add(general.getOffsetValueType(candidate.key()));
        }
      }
      if (values.size() == arrays.size()) {
        common.add(new HasOffsetType(candidate.key(), union(values)));
      }
    }
    return common;
  }
}
