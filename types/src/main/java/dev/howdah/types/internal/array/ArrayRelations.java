package dev.howdah.types.internal.array;

import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import dev.howdah.types.Verdict;

/** How a general array relates to other arrays. */
final class ArrayRelations {
  private ArrayRelations() {}

  static Verdict covers(ArrayType array, ArrayLikeType other) {
    Verdict items = array.getIterableValueType().isSuperTypeOf(other.getIterableValueType());
    if (!items.no() && !array.takesAnyKey()) {
      items = items.and(array.getIterableKeyType().isSuperTypeOf(other.getIterableKeyType()));
    }
    // A shape whose items do not fit may still be empty.
    if (items.no() && other instanceof ShapeType && !other.isIterableAtLeastOnce().yes()) {
      items = Verdict.MAYBE;
    }
    return refined(array, items, other);
  }

  static Verdict takes(ArrayType array, ArrayLikeType other, boolean strictTypes) {
    Verdict items = Verdict.YES;
    if (other instanceof ShapeType shape) {
      for (int i = 0; i < shape.size() && !items.no(); i++) {
        items = items.and(takesItem(array, shape.key(i), shape.value(i), strictTypes));
      }
    } else {
      items = takesItem(array, other.keyType(), other.getIterableValueType(), strictTypes);
      if (items.maybe() && refusesKnownOffset(array, other, strictTypes)) {
        items = items.and(Verdict.NO);
      }
    }
    Verdict all = refined(array, items, other);
    // What a generalised shape has lost might have made it fit.
    return all.maybe() && other.isOversizedArray().yes() ? Verdict.YES : all;
  }

  private static Verdict takesItem(ArrayType array, Type key, Type value, boolean strictTypes) {
    return array
        .keyType()
        .accepts(key, strictTypes)
        .and(array.getIterableValueType().accepts(value, strictTypes));
  }

  private static boolean refusesKnownOffset(
      ArrayType array, ArrayLikeType other, boolean strictTypes) {
    for (Type offset : other.getKnownOffsets()) {
      if (takesItem(array, offset, other.getOffsetValueType(offset), strictTypes).no()) {
        return true;
      }
    }
    return false;
  }

  /** The verdict on the items, weakened by each refinement that the other array may lack. */
  private static Verdict refined(ArrayType array, Verdict items, ArrayLikeType other) {
    Verdict all = items;
    if (array.marked(ArrayType.FILLED)) {
      all = all.and(explain(other.isIterableAtLeastOnce(), other, " is empty.", " can be empty."));
    }
    if (array.marked(ArrayType.SEQUENTIAL)) {
      all = all.and(explain(other.isList(), other, " is no list.", " is not known to be a list."));
    }
    for (HasOffsetType offset : array.offsets()) {
      all = all.and(offset.covers(other));
    }
    return all;
  }

  private static Verdict explain(Trinary answer, Type type, String ifNo, String ifMaybe) {
    return answer.yes()
        ? Verdict.YES
        : Verdict.of(answer)
            .because(() -> type.describe(Verbosity.VALUE) + (answer.no() ? ifNo : ifMaybe));
  }
}
