package dev.howdah.types.internal.array;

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

import dev.howdah.types.ArrayOperations;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.internal.array.ShapeType.Entry;
import dev.howdah.types.internal.base.BaseType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** PHP's array functions on shapes. */
final class ShapeFunctions implements ArrayOperations {
  private static final int TRACKED_OPTIONAL_KEYS = 32;
  private static final int TRACKED_CHUNK_LENGTHS = 4;

  private final ShapeType shape;

  ShapeFunctions(ShapeType shape) {
    this.shape = shape;
  }

  @Override
  public Type getKeysArray() {
    return column(Entry::key);
  }

  @Override
  public Type getValuesArray() {
    return column(Entry::value);
  }

  @Override
  public Type shuffleArray() {
    return shape.size() == 0 ? shape : shape.general().shuffleArray();
  }

  @Override
  public Type reorderArray() {
    return shape.size() < 2 || shape.isList().no()
        ? shape
        : new ShapeType(
            shape.items(),
            shape.nextIndexes(),
            (shape.flags() & ShapeType.STATED_FILLED) | ShapeType.REORDERED);
  }

  @Override
  public Type popArray() {
    return sliceArray(constantInt(0), constantInt(-1), YES);
  }

  @Override
  public Type shiftArray() {
    return sliceArray(constantInt(1), Types.NULL, NO);
  }

  /** The keys or the values as a list; an optional key moves those after it by one place. */
  private Type column(Function<Entry, Type> part) {
    List<Entry> items = new ArrayList<>(shape.size());
    boolean fixed = shape.isList().yes();
    int optionalCount = shape.optionalCount();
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
        ShapeType.SEQUENTIAL | (shape.flags() & (ShapeType.STATED_FILLED | ShapeType.STATED_LIST)));
  }

  @Override
  public Type chunkArray(Type length, Trinary preserveKeys) {
    List<Type> lengths =
        POSITIVE_INT.isSuperTypeOf(length).yes() ? length.getFiniteTypes() : List.of();
    if (shape.size() == 0) {
      return shape;
    }
    if (lengths.isEmpty()
        || lengths.size() > TRACKED_CHUNK_LENGTHS
        || preserveKeys.maybe()
        || shape.optionalCount() > TRACKED_OPTIONAL_KEYS) {
      return shape.general().chunkArray(length, preserveKeys);
    }
    List<Type> results = new ArrayList<>();
    for (Type each : lengths) {
      ShapeDraft chunks = new ShapeDraft();
      long step = Math.min(each.intMin(), shape.size());
      for (long start = 0; start < shape.size(); start += step) {
        Type chunk = window(start, step, item -> preserveKeys.yes() ? item.key() : null);
        chunks.set(null, remove(chunk, EMPTY_ARRAY), !chunk.isIterableAtLeastOnce().yes());
      }
      results.add(chunks.build());
    }
    return union(results);
  }

  @Override
  public Type fillKeysArray(Type filler) {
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

  @Override
  public Type flipArray() {
    ShapeDraft draft = new ShapeDraft();
    for (Entry item : shape.items()) {
      draft.set(item.value(), item.key(), item.optional());
    }
    return draft.build();
  }

  @Override
  public Type intersectKeyArray(Type others) {
    ShapeDraft draft = new ShapeDraft();
    for (Entry item : shape.items()) {
      Trinary shared = others.hasOffsetValueType(item.key());
      if (!shared.no()) {
        draft.set(item.key(), item.value(), item.optional() || shared.maybe());
      }
    }
    return draft.build();
  }

  @Override
  public Type reverseArray(Trinary preserveKeys) {
    if (preserveKeys.maybe()) {
      return union(reverseArray(YES), reverseArray(NO));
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

  @Override
  public Type searchArray(Type needle) {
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

  @Override
  public Type sliceArray(Type offset, Type length, Trinary preserveKeys) {
    Long start = offset.intValue();
    Long count = count(length);
    if (shape.size() == 0) {
      return shape;
    }
    if (start == null || count == null || shape.optionalCount() > TRACKED_OPTIONAL_KEYS) {
      return shape.general().sliceArray(offset, length, preserveKeys);
    }
    if (preserveKeys.maybe()) {
      return union(sliceArray(offset, length, YES), sliceArray(offset, length, NO));
    }
    return window(start, count, item -> preserveKeys.yes() ? item.key() : renumbered(item));
  }

  private @Nullable Long count(Type length) {
    return length.isNull().yes() ? Long.valueOf(shape.size()) : length.intValue();
  }

  /** Keeps an item when it lies in the window for some choice of the optional keys around it. */
  private Type window(long offset, long length, Function<Entry, @Nullable Type> keyOf) {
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

  @Override
  public Type spliceArray(Type offset, Type length, Type replacement) {
    Long start = offset.intValue();
    Long count = count(length);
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
        insert(insertion, draft);
        copy(variant.items().subList(end(variant.size(), start, count), variant.size()), draft);
        results.add(draft.build());
      }
    }
    return union(results);
  }

  private static void insert(Type array, ShapeDraft draft) {
    if (array.getConstantArrays().size() == 1) {
      draft.unpack(array, false);
    } else {
      draft.degrade();
      draft.set(null, array.getIterableValueType(), !array.isIterableAtLeastOnce().yes());
    }
  }

  private static void copy(List<Entry> items, ShapeDraft draft) {
    for (Entry item : items) {
      draft.set(renumbered(item), item.value(), item.optional());
    }
  }
}
