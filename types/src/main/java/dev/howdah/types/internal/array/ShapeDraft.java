package dev.howdah.types.internal.array;

import static dev.howdah.types.Types.EMPTY_ARRAY;
import static dev.howdah.types.Types.NON_NEGATIVE_INT;
import static dev.howdah.types.Types.constantInt;
import static dev.howdah.types.Types.union;

import dev.howdah.types.ArrayShape;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.internal.array.ShapeType.Entry;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** An array under construction: a shape for as long as its keys stay known and few. */
public final class ShapeDraft {
  private final List<Entry> items;
  private List<Long> nextIndexes;
  private int flags;
  private boolean general;
  private boolean oversized;

  public ShapeDraft() {
    this(EMPTY_ARRAY.getConstantArrays().get(0));
  }

  public ShapeDraft(ArrayShape start) {
    ShapeType shape = (ShapeType) start;
    items = new ArrayList<>(shape.items());
    nextIndexes = shape.nextIndexes();
    flags = shape.flags();
  }

  public static Type listOf(List<Type> values) {
    ShapeDraft draft = new ShapeDraft();
    for (Type value : values) {
      draft.set(null, value, false);
    }
    return draft.build();
  }

  public ShapeDraft set(@Nullable Type offset, Type written, boolean optional) {
    Type value = Oversized.bounded(written);
    Type key = offset == null ? null : offset.toArrayKey();
    if (general) {
      addGeneral(key, value, optional);
    } else if (key == null) {
      append(value, optional);
    } else if (((BaseType) key).isUnit()) {
      put(key, value, optional);
    } else if (!writeExisting(key.getFiniteTypes(), value)) {
      addGeneral(key, value, optional);
    }
    if (!general && items.size() > Limits.SHAPE_KEYS) {
      general = true;
      oversized = true;
    }
    return this;
  }

  /** Sets a constant key without PHP's coercion, as the name of a property is. */
  ShapeDraft put(Type key, Type value, boolean optional) {
    int at = ShapeType.scan(items, key);
    Long number = key.intValue();
    if (at >= 0) {
      Entry old = items.get(at);
      items.set(
          at,
          optional ? old.withValue(union(value, old.value())) : new Entry(old.key(), value, false));
    } else {
      items.add(new Entry(key, value, optional));
      if (number == null || nextIndexes.size() > 1 || number != items.size() - 1) {
        loseOrder();
      }
    }
    if (number != null) {
      advancePast(number, optional);
    }
    return this;
  }

  private void advancePast(long key, boolean optional) {
    if (nextIndexes.get(0) > key) {
      return;
    }
    TreeSet<Long> next = new TreeSet<>(nextIndexes);
    if (!optional) {
      next.headSet(key, true).clear();
    }
    next.add(successor(key));
    nextIndexes = List.copyOf(next);
  }

  private static long successor(long key) {
    return key == Long.MAX_VALUE ? key : key + 1;
  }

  /** With optional keys the new item may land on any of several, so each gets its type. */
  private void append(Type value, boolean optional) {
    long last = nextIndexes.get(nextIndexes.size() - 1);
    if (last != items.size()) {
      loseOrder();
    }
    TreeSet<Long> next = new TreeSet<>(optional ? nextIndexes : List.of());
    boolean certain = !optional && (nextIndexes.size() == 1 || (flags & ShapeType.SEQUENTIAL) != 0);
    for (long candidate : nextIndexes) {
      Type key = constantInt(candidate);
      int at = ShapeType.scan(items, key);
      if (at < 0) {
        items.add(new Entry(key, value, !certain));
      } else {
        items.set(
            at,
            new Entry(
                key, union(items.get(at).value(), value), items.get(at).optional() && !certain));
      }
      certain = false;
      next.add(successor(candidate));
    }
    flags |= optional ? 0 : ShapeType.STATED_FILLED;
    nextIndexes = List.copyOf(next);
  }

  private boolean writeExisting(List<Type> keys, Type value) {
    for (Type key : keys) {
      if (ShapeType.scan(items, key) < 0) {
        return false;
      }
    }
    for (Type key : keys) {
      int at = ShapeType.scan(items, key);
      items.set(at, items.get(at).withValue(union(items.get(at).value(), value)));
    }
    return !keys.isEmpty();
  }

  private void addGeneral(@Nullable Type key, Type value, boolean optional) {
    general = true;
    if (key != null && !(key.intValue() != null && key.intMin() == items.size() && oversized)) {
      loseOrder();
    }
    items.add(new Entry(key == null ? NON_NEGATIVE_INT : key, value, optional));
  }

  private void loseOrder() {
    flags &= ~(ShapeType.SEQUENTIAL | ShapeType.STATED_LIST);
  }

  public void unpack(Type iterable, boolean keepStringKeys) {
    List<ArrayShape> shapes = iterable.getConstantArrays();
    if (shapes.size() == 1) {
      for (Entry item : ((ShapeType) shapes.get(0)).items()) {
        set(
            keepStringKeys && item.key().isString().yes() ? item.key() : null,
            item.value(),
            item.optional());
      }
      return;
    }
    Type key = iterable.getIterableKeyType();
    boolean named = keepStringKeys && !key.isString().no();
    general = true;
    if (named) {
      loseOrder();
    }
    items.add(
        new Entry(
            named ? key : Types.INT,
            iterable.getIterableValueType(),
            !iterable.isIterableAtLeastOnce().yes()));
  }

  public void degrade() {
    general = true;
  }

  public Type build() {
    if (items.isEmpty()) {
      return EMPTY_ARRAY;
    }
    ShapeType shape = new ShapeType(List.copyOf(items), nextIndexes, flags);
    if (!general) {
      return shape;
    }
    int refinements =
        (shape.generalFlags() & ArrayType.FILLED)
            | ((flags & ShapeType.SEQUENTIAL) != 0 ? ArrayType.SEQUENTIAL : 0);
    return oversized
        ? Oversized.of(items, refinements)
        : ArrayType.of(shape.keyType(), shape.getIterableValueType(), refinements);
  }
}
