package dev.howdah.types.internal.array;

import static dev.howdah.types.Types.MIXED;
import static dev.howdah.types.Types.union;

import dev.howdah.types.Precision;
import dev.howdah.types.Type;
import dev.howdah.types.internal.array.ShapeType.Entry;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Limits;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Generalises the types that have grown past the {@link Limits}. */
public final class Oversized {
  private Oversized() {}

  /** The type as it may be stored within another. */
  public static Type bounded(Type type) {
    BaseType base = (BaseType) type;
    if (base.depth() >= Limits.DEPTH) {
      return MIXED;
    }
    if (base.entries() <= Limits.NESTED_ENTRIES) {
      return type;
    }
    Type general = of(type);
    return ((BaseType) general).entries() > Limits.NESTED_ENTRIES ? MIXED : general;
  }

  /**
   * The type with every shape that has keys, at any depth, made a general array of general values.
   */
  public static Type of(Type type) {
    if (type instanceof ShapeType shape) {
      return shape.size() == 0 ? shape : of(shape.items(), shape.generalFlags());
    }
    if (type instanceof ArrayType array) {
      return ArrayType.of(
          array.keyType(),
          loosened(array.getIterableValueType()),
          array.flags() | ArrayType.OVERSIZED);
    }
    return BaseType.isPlainUnion(type) ? type.mapParts(Oversized::of) : type;
  }

  static Type of(List<Entry> items, int flags) {
    Set<Type> keys = new LinkedHashSet<>();
    Set<Type> values = new LinkedHashSet<>();
    for (Entry item : items) {
      keys.add(item.key().generalize(Precision.MORE_SPECIFIC));
      values.add(loosened(item.value()));
    }
    return ArrayType.of(union(keys), union(values), flags | ArrayType.OVERSIZED);
  }

  private static Type loosened(Type value) {
    if (BaseType.isPlainUnion(value)) {
      return value.mapParts(Oversized::loosened);
    }
    return value instanceof ArrayLikeType ? of(value) : value.generalize(Precision.MORE_SPECIFIC);
  }
}
