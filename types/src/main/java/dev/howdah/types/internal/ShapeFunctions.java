package dev.howdah.types.internal;

import static dev.howdah.types.Trinary.NO;
import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.EMPTY_ARRAY;
import static dev.howdah.types.Types.ERROR;
import static dev.howdah.types.Types.FALSE;
import static dev.howdah.types.Types.NEVER;
import static dev.howdah.types.Types.POSITIVE_INT;
import static dev.howdah.types.Types.constantInt;
import static dev.howdah.types.Types.remove;
import static dev.howdah.types.Types.union;

import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.internal.ShapeType.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** PHP's array functions on shapes. */
final class ShapeFunctions {
  private static final int TRACKED_OPTIONAL_KEYS = 32;
  private static final int TRACKED_CHUNK_LENGTHS = 4;

  private ShapeFunctions() {}

  /** The keys or the values as a list; an optional key moves those after it by one place. */
  static Type column(ShapeType shape, Function<Entry, Type> part) {
    List<Entry> items = new ArrayList<>(shape.size());
    boolean fixed = shape.isList().yes();
    int optionalCount = shape.size() - shape.requiredCount();
    for (int position = 0; position < shape.size(); position++) {
      Type value = part.apply(shape.items().get(position));
      int requiredBefore = 0;
      for (int i = 0;
          !fixed && optionalCount > 0 && i < shape.size() && requiredBefore <= position;
          i++) {
        value = i > position ? union(value, part.apply(shape.items().get(i))) : value;
        requiredBefore += shape.isOptional(i) ? 0 : 1;
      }
      items.add(new Entry(constantInt(position), value, position >= shape.requiredCount()));
    }
    return new ShapeType(
        items,
        ArrayUnions.listIndexes(items),
        ShapeType.SEQUENTIAL | (shape.flags() & (ShapeType.CALLED_FILLED | ShapeType.CALLED_LIST)));
  }

  static Type chunk(ShapeType shape, Type length, Trinary preserveKeys) {
    List<Type> lengths =
        POSITIVE_INT.isSuperTypeOf(length).yes() ? length.getFiniteTypes() : List.of();
    if (shape.size() == 0) {
      return shape;
    }
    if (lengths.isEmpty()
        || lengths.size() > TRACKED_CHUNK_LENGTHS
        || preserveKeys.maybe()
        || shape.size() - shape.requiredCount() > TRACKED_OPTIONAL_KEYS) {
      return shape.general().chunkArray(length, preserveKeys);
    }
    List<Type> results = new ArrayList<>();
    for (Type each : lengths) {
      ShapeDraft chunks = new ShapeDraft();
      long step = Math.min(each.intMin(), shape.size());
      for (long start = 0; start < shape.size(); start += step) {
        Type chunk = window(shape, start, step, item -> preserveKeys.yes() ? item.key() : null);
        chunks.set(null, remove(chunk, EMPTY_ARRAY), !chunk.isIterableAtLeastOnce().yes());
      }
      results.add(chunks.build());
    }
    return union(results);
  }

  static Type fillKeys(ShapeType shape, Type filler) {
    ShapeDraft draft = new ShapeDraft();
    for (Entry item : shape.items()) {
      Type key = item.value().isInteger().no() ? item.value().toStringType() : item.value();
      if (key.isError()) {
        return ERROR;
      }
      draft.set(key, filler, item.optional());
    }
    return draft.build();
  }

  static Type flip(ShapeType shape) {
    ShapeDraft draft = new ShapeDraft();
    for (Entry item : shape.items()) {
      draft.set(item.value(), item.key(), item.optional());
    }
    return draft.build();
  }

  static Type intersectKeys(ShapeType shape, Type others) {
    ShapeDraft draft = new ShapeDraft();
    for (Entry item : shape.items()) {
      Trinary shared = others.hasOffsetValueType(item.key());
      if (!shared.no()) {
        draft.set(item.key(), item.value(), item.optional() || shared.maybe());
      }
    }
    return draft.build();
  }

  static Type pop(ShapeType shape) {
    return slice(shape, constantInt(0), constantInt(-1), YES);
  }

  static Type reverse(ShapeType shape, Trinary preserveKeys) {
    if (preserveKeys.maybe()) {
      return union(reverse(shape, YES), reverse(shape, NO));
    }
    ShapeDraft draft = new ShapeDraft();
    for (int i = shape.size() - 1; i >= 0; i--) {
      draft.set(
          preserveKeys.yes() ? shape.key(i) : renumbered(shape.items().get(i)),
          shape.value(i),
          shape.isOptional(i));
    }
    return draft.build();
  }

  private static @Nullable Type renumbered(Entry item) {
    return item.key().isInteger().yes() ? null : item.key();
  }

  static Type search(ShapeType shape, Type needle) {
    List<Type> results = new ArrayList<>();
    boolean certain = false;
    for (Entry item : shape.items()) {
      if (!item.value().isSuperTypeOf(needle).no()) {
        results.add(item.key());
        certain |= !item.optional() && ((BaseType) needle).isUnit() && needle.equals(item.value());
      }
    }
    results.add(certain ? NEVER : FALSE);
    return union(results);
  }

  static Type slice(ShapeType shape, Type offset, Type length, Trinary preserveKeys) {
    Long start = offset.intValue();
    Long count = count(shape, length);
    if (shape.size() == 0) {
      return shape;
    }
    if (start == null
        || count == null
        || shape.size() - shape.requiredCount() > TRACKED_OPTIONAL_KEYS) {
      return shape.general().sliceArray(offset, length, preserveKeys);
    }
    if (preserveKeys.maybe()) {
      return union(slice(shape, offset, length, YES), slice(shape, offset, length, NO));
    }
    return window(shape, start, count, item -> preserveKeys.yes() ? item.key() : renumbered(item));
  }

  private static @Nullable Long count(ShapeType shape, Type length) {
    return length.isNull().yes() ? Long.valueOf(shape.size()) : length.intValue();
  }

  /** Keeps an item when it lies in the window for some choice of the optional keys around it. */
  private static Type window(
      ShapeType shape, long offset, long length, Function<Entry, @Nullable Type> keyOf) {
    ShapeDraft draft = new ShapeDraft();
    boolean listed = shape.isList().yes();
    int requiredBefore = 0;
    for (int i = 0; i < shape.size(); i++) {
      Entry item = shape.items().get(i);
      int requiredAfter = shape.requiredCount() - requiredBefore - (item.optional() ? 0 : 1);
      Trinary inside = null;
      for (int before = listed ? i : requiredBefore; before <= i; before++) {
        for (int after = requiredAfter; after < shape.size() - i; after++) {
          int size = before + 1 + after;
          Trinary here =
              Trinary.of(before >= start(size, offset) && before < end(size, offset, length));
          inside = inside == null ? here : inside.agree(here);
        }
      }
      if (inside != null && !inside.no()) {
        draft.set(keyOf.apply(item), item.value(), item.optional() || inside.maybe());
      }
      requiredBefore += item.optional() ? 0 : 1;
    }
    return draft.build();
  }

  private static int start(int size, long offset) {
    return (int) (offset < 0 ? Math.max(0, size + offset) : Math.min(size, offset));
  }

  private static int end(int size, long offset, long length) {
    int start = start(size, offset);
    return (int)
        (length < 0 ? Math.max(start, size + length) : start + Math.min(size - start, length));
  }

  static Type splice(ShapeType shape, Type offset, Type length, Type replacement) {
    Long start = offset.intValue();
    Long count = count(shape, length);
    Type inserted = replacement.toArray();
    if (shape.size() == 0) {
      return inserted.getValuesArray();
    }
    if (start == null || count == null || !ShapeVariants.areFew(shape)) {
      return shape.general().spliceArray(offset, length, replacement);
    }
    List<Type> results = new ArrayList<>();
    for (ShapeType variant : ShapeVariants.of(shape)) {
      for (Type insertion : inserted.unionMembers()) {
        ShapeDraft draft = new ShapeDraft();
        copy(variant.items().subList(0, start(variant.size(), start)), draft);
        draft.unpack(insertion, false);
        copy(variant.items().subList(end(variant.size(), start, count), variant.size()), draft);
        results.add(draft.build());
      }
    }
    return union(results);
  }

  private static void copy(List<Entry> items, ShapeDraft draft) {
    for (Entry item : items) {
      draft.set(renumbered(item), item.value(), item.optional());
    }
  }
}
