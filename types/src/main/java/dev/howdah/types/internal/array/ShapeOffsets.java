package dev.howdah.types.internal.array;

import static dev.howdah.types.Trinary.MAYBE;
import static dev.howdah.types.Trinary.NO;
import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.ERROR;
import static dev.howdah.types.Types.MIXED;
import static dev.howdah.types.Types.union;

import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.internal.array.ShapeType.Entry;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Identity;
import java.util.ArrayList;
import java.util.List;

/** Reads, overwrites and unsets the offsets of a shape. */
final class ShapeOffsets {
  private ShapeOffsets() {}

  static Trinary hasOffsetValueType(ShapeType shape, Type offset) {
    Type wanted = ArrayLikeType.keyOf(offset);
    if (((BaseType) wanted).isUnit()) {
      int at = shape.indexOf(wanted);
      if (at < 0) {
        return NO;
      }
      boolean startsFilledList = at == 0 && shape.isIterableAtLeastOnce().and(shape.isList()).yes();
      return !shape.isOptional(at) || startsFilledList ? YES : MAYBE;
    }
    List<Type> each = wanted.getFiniteTypes();
    if (each.isEmpty() || !wanted.isScalar().yes()) {
      return matching(shape, wanted).isEmpty() ? NO : MAYBE;
    }
    Trinary common = shape.hasOffsetValueType(each.get(0));
    for (int i = 1; i < each.size() && !common.maybe(); i++) {
      common = common.agree(shape.hasOffsetValueType(each.get(i)));
    }
    return common;
  }

  /** The values whose keys an offset may be. */
  private static List<Type> matching(ShapeType shape, Type offset) {
    List<Type> values = new ArrayList<>();
    boolean maySpellInteger = !offset.isNumericString().no() && offset.isConstantScalarValue().no();
    for (Entry item : shape.items()) {
      if (!offset.isSuperTypeOf(item.key()).no()) {
        values.add(item.value());
      }
    }
    return values.isEmpty() && maySpellInteger && shape.keyType().isInteger().yes()
        ? List.of(shape.getIterableValueType())
        : values;
  }

  static Type getOffsetValueType(ShapeType shape, Type offset) {
    Type wanted = ArrayLikeType.keyOf(offset);
    Type found;
    if (((BaseType) wanted).isUnit()) {
      int at = shape.indexOf(wanted);
      if (at < 0) {
        return ERROR;
      }
      found = shape.value(at);
    } else {
      List<Type> values = matching(shape, wanted);
      if (values.isEmpty()) {
        return ERROR;
      }
      found = values.size() == shape.size() ? shape.getIterableValueType() : union(values);
    }
    return found.isError() ? MIXED : found;
  }

  static Type setExistingOffsetValueType(ShapeType shape, Type offset, Type value) {
    Type at = ArrayLikeType.keyOf(offset);
    if (((BaseType) at).isUnit() || matching(shape, at).isEmpty()) {
      return shape.setOffsetValueType(at, value, true);
    }
    return shape.withItems(
        Identity.map(
            shape.items(),
            item ->
                at.isSuperTypeOf(item.key()).no()
                    ? item
                    : item.withValue(union(item.value(), Oversized.bounded(value)))));
  }

  static Type unsetOffset(ShapeType shape, Type offset) {
    Type at = ArrayLikeType.keyOf(offset);
    List<Entry> rest = new ArrayList<>();
    for (Entry item : shape.items()) {
      if (!item.key().equals(at)) {
        rest.add(at.isSuperTypeOf(item.key()).no() ? item : item.withOptional(true));
      }
    }
    // Even when every key was optional already, the array may now be empty.
    return shape.hasOffsetValueType(at).no() ? shape : new ShapeType(rest, shape.nextIndexes(), 0);
  }
}
