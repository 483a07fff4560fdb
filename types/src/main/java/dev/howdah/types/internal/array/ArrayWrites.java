package dev.howdah.types.internal.array;

import static dev.howdah.types.Types.ARRAY_KEY;
import static dev.howdah.types.Types.EMPTY_ARRAY;
import static dev.howdah.types.Types.INT;
import static dev.howdah.types.Types.constantInt;
import static dev.howdah.types.Types.intRange;
import static dev.howdah.types.Types.remove;
import static dev.howdah.types.Types.union;

import dev.howdah.types.Type;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Identity;
import dev.howdah.types.internal.generic.TemplateType;
import java.util.ArrayList;
import java.util.List;

/** What a general array is after a write to one of its offsets. */
final class ArrayWrites {
  private ArrayWrites() {}

  /** Takes the type that all the values have afterwards. */
  static Type append(ArrayType array, Type values) {
    Type key = array.keyType();
    return ArrayType.of(
        union(key, appendedKey(key)), values, array.flags() | ArrayType.FILLED, array.offsets());
  }

  private static Type appendedKey(Type key) {
    List<Type> integers = new ArrayList<>();
    for (Type member : key.unionMembers()) {
      if (!member.isInteger().yes()) {
        continue;
      }
      integers.add(member);
      long max = member.intMax();
      if (max < Long.MAX_VALUE) {
        integers.add(
            member.intValue() != null ? constantInt(max + 1) : intRange(member.intMin(), max + 1));
      }
    }
    return integers.isEmpty() ? INT : union(integers);
  }

  /**
   * Takes the type that all the values have afterwards, which counts unless the key is a constant.
   */
  static Type set(ArrayType array, Type offset, Type written, Type values) {
    Type key = array.keyType();
    Type coerced = offset.toArrayKey();
    // An unknown key is taken to be one of a generic array's own.
    Type at = key instanceof TemplateType && coerced.equals(ARRAY_KEY) ? key : coerced;
    int flags =
        ArrayType.FILLED
            | (staysList(array, at) ? array.flags() : array.flags() & ~ArrayType.SEQUENTIAL);
    if (!((BaseType) at).isUnit()) {
      return ArrayType.of(union(key, at), values, flags, offsetsAfter(array, at, written));
    }
    if (at.equals(key)) {
      return EMPTY_ARRAY.setOffsetValueType(at, written, true);
    }
    return ArrayType.of(
            union(key, at), union(array.getIterableValueType(), written), flags, array.offsets())
        .knowing(new HasOffsetType(at, Oversized.bounded(written)));
  }

  /** In a list of arrays, a write at any integer is taken to change an item that is there. */
  private static boolean staysList(ArrayType array, Type at) {
    return array.marked(ArrayType.SEQUENTIAL)
        && at.isInteger().yes()
        && ((at.intMin() >= 0 && at.intMax() <= array.leastSize())
            || array.getIterableValueType().isArray().yes());
  }

  /** A write to a key that is known to exist. */
  static Type overwrite(ArrayType array, Type at, Type written) {
    List<HasOffsetType> offsets =
        array.known(at) != null
            ? ArrayType.with(array.offsets(), new HasOffsetType(at, Oversized.bounded(written)))
            : offsetsAfter(array, at, written);
    return ArrayType.of(
        array.keyType(), union(array.getIterableValueType(), written), array.flags(), offsets);
  }

  private static List<HasOffsetType> offsetsAfter(ArrayType array, Type at, Type written) {
    return Identity.map(array.offsets(), known -> known.afterWrite(at, written));
  }

  static Type unset(ArrayType array, Type at) {
    Type keys = ((BaseType) at).isUnit() ? remove(array.keyType(), at) : array.keyType();
    if (keys.isNever()) {
      return EMPTY_ARRAY;
    }
    List<HasOffsetType> kept = new ArrayList<>(array.offsets());
    kept.removeIf(known -> !at.isSuperTypeOf(known.key()).no());
    return ArrayType.of(
        keys, array.getIterableValueType(), array.flags() & ArrayType.OVERSIZED, kept);
  }
}
