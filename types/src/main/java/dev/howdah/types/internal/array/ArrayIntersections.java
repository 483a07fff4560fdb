package dev.howdah.types.internal.array;

import static dev.howdah.types.Types.EMPTY_ARRAY;
import static dev.howdah.types.Types.EXPLICIT_MIXED;
import static dev.howdah.types.Types.MIXED;
import static dev.howdah.types.Types.NEVER;
import static dev.howdah.types.Types.constantInt;
import static dev.howdah.types.Types.intersect;

import dev.howdah.types.Type;
import dev.howdah.types.internal.array.ShapeType.Entry;
import dev.howdah.types.internal.base.BaseType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Intersects an array with another array or an offset. */
public final class ArrayIntersections {
  private ArrayIntersections() {}

  /** Null when the other type is neither of those. */
  public static @Nullable Type meet(ArrayLikeType array, BaseType other) {
    if (other instanceof HasOffsetType offset) {
      return array instanceof ShapeType shape
          ? withOffset(shape, offset)
          : withOffset(array.general(), offset);
    }
    if (other instanceof ShapeType right) {
      return array instanceof ShapeType left
          ? shapes(left, right)
          : shapeAndGeneral(right, array.general());
    }
    if (other instanceof ArrayType right) {
      return array instanceof ShapeType left
          ? shapeAndGeneral(left, right)
          : generals(array.general(), right);
    }
    return null;
  }

  private static Type generals(ArrayType a, ArrayType b) {
    int flags = a.flags() | b.flags();
    if (flags == 0 && b.covers(a).yes()) {
      return a;
    }
    Type key =
        isOmitted(a.keyType(), b.keyType()) ? a.keyType() : intersect(a.keyType(), b.keyType());
    Type value =
        givesWay(a, b) || givesWay(b, a)
            ? MIXED
            : intersect(a.getIterableValueType(), b.getIterableValueType());
    if (key.isNever() || ((flags & ArrayType.SEQUENTIAL) != 0 && a.isList().and(b.isList()).no())) {
      return (flags & ArrayType.FILLED) != 0 ? NEVER : EMPTY_ARRAY;
    }
    if (value.isNever() && (flags & ArrayType.FILLED) != 0) {
      return NEVER;
    }
    Type result = ArrayType.of(key, value, flags);
    for (ArrayType side : List.of(a, b)) {
      for (HasOffsetType offset : side.offsets()) {
        result =
            result instanceof ArrayType general
                ? withOffset(general, offset.mapValue(known -> intersect(known, value)))
                : result;
      }
    }
    return result;
  }

  /** Whether {@code array<mixed>} meets a bare array that is a list or has a known offset. */
  private static boolean givesWay(ArrayType array, ArrayType other) {
    return array.isUnconstrained()
        && BaseType.isOmitted(other.getIterableValueType())
        && (other.marked(ArrayType.SEQUENTIAL) || !other.offsets().isEmpty());
  }

  /** A key that is left out stays so beside one that says no more. */
  private static boolean isOmitted(Type key, Type other) {
    return BaseType.isOmitted(key) && other.equals(EXPLICIT_MIXED);
  }

  private static Type withOffset(ArrayType array, HasOffsetType offset) {
    if (array.hasOffsetValueType(offset.key()).no()) {
      return NEVER;
    }
    if (!((BaseType) offset.key()).isUnit()) {
      return ArrayType.of(
          array.keyType(),
          array.getIterableValueType(),
          array.flags() | ArrayType.FILLED,
          array.offsets());
    }
    if (offset.value() == null && array.known(offset.key()) != null) {
      return array;
    }
    HasOffsetType narrowed =
        offset.mapValue(value -> intersect(value, array.getOffsetValueType(offset.key())));
    return narrowed.valueOr(MIXED).isNever() ? NEVER : array.knowing(narrowed);
  }

  private static Type withOffset(ShapeType shape, HasOffsetType offset) {
    if (!((BaseType) offset.key()).isUnit()) {
      return shape.hasOffsetValueType(offset.key()).no() ? NEVER : shape;
    }
    int at = shape.indexOf(offset.key());
    Type value = at < 0 ? NEVER : intersect(shape.value(at), offset.valueOr(MIXED));
    if (value.isNever()) {
      return NEVER;
    }
    ShapeDraft draft = new ShapeDraft(shape).put(offset.key(), value, false);
    for (int i = 0; shape.isList().yes() && i < at; i++) {
      draft.put(shape.key(i), shape.value(i), false);
    }
    return draft.build();
  }

  private static Type shapeAndGeneral(ShapeType shape, ArrayType general) {
    List<Entry> items = new ArrayList<>(shape.size());
    for (Entry item : shape.items()) {
      Type value =
          general.keyType().isSuperTypeOf(item.key()).no()
              ? NEVER
              : intersect(item.value(), general.getIterableValueType());
      if (!value.isNever() || item.value().isNever()) {
        items.add(item.withValue(value));
      } else if (!item.optional()) {
        return NEVER;
      }
    }
    if (items.isEmpty() && shape.isIterableAtLeastOnce().yes()) {
      return NEVER;
    }
    Type result =
        items.size() == shape.size()
            ? shape.withItems(items)
            : new ShapeType(items, shape.nextIndexes(), shape.flags() & ShapeType.STATED_FILLED);
    if (general.isList().yes()) {
      result = listed((ShapeType) result);
    }
    for (HasOffsetType offset : general.offsets()) {
      result = result instanceof ShapeType current ? withOffset(current, offset) : result;
    }
    return result instanceof ShapeType current && general.isIterableAtLeastOnce().yes()
        ? filled(current)
        : result;
  }

  static Type filled(ShapeType shape) {
    if (!shape.isIterableAtLeastOnce().maybe()) {
      return shape.size() == 0 ? NEVER : shape;
    }
    if (shape.size() == 1) {
      return new ShapeDraft(shape).put(shape.key(0), shape.value(0), false).build();
    }
    return new ShapeType(
        shape.items(), shape.nextIndexes(), shape.flags() | ShapeType.STATED_FILLED);
  }

  private static Type listed(ShapeType shape) {
    if (!shape.isList().maybe()) {
      return shape.isList().yes() ? shape : NEVER;
    }
    List<Entry> items = new ArrayList<>();
    boolean needed = false;
    for (int key = shape.listReach() - 1; key >= 0; key--) {
      Entry item = shape.items().get(shape.indexOf(constantInt(key)));
      needed |= !item.optional();
      items.add(item.withOptional(!needed));
    }
    if (items.isEmpty()) {
      return shape.isIterableAtLeastOnce().yes() ? NEVER : EMPTY_ARRAY;
    }
    Collections.reverse(items);
    return new ShapeType(
        items,
        ArrayUnions.listIndexes(items),
        shape.flags() | ShapeType.SEQUENTIAL | ShapeType.STATED_LIST);
  }

  private static Type shapes(ShapeType a, ShapeType b) {
    if (b.covers(a).yes()) {
      return a;
    }
    if (a.covers(b).yes()) {
      return b;
    }
    ShapeDraft draft = new ShapeDraft();
    for (Entry item : a.items()) {
      int at = b.indexOf(item.key());
      Type value = at < 0 ? NEVER : intersect(item.value(), b.value(at));
      boolean optional = item.optional() && (at < 0 || b.isOptional(at));
      if (!value.isNever()) {
        draft.put(item.key(), value, optional);
      } else if (!optional) {
        return NEVER;
      }
    }
    for (Entry item : b.items()) {
      if (!item.optional() && a.indexOf(item.key()) < 0) {
        return NEVER;
      }
    }
    int flags = a.generalFlags() | b.generalFlags();
    return shapeAndGeneral((ShapeType) draft.build(), ArrayType.of(MIXED, MIXED, flags));
  }
}
