package dev.howdah.types.internal.array;

import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.EMPTY_ARRAY;
import static dev.howdah.types.Types.MIXED;
import static dev.howdah.types.Types.NEVER;
import static dev.howdah.types.Types.remove;

import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.array.ShapeType.Entry;
import dev.howdah.types.internal.base.BaseType;
import java.util.ArrayList;
import java.util.List;

/** How a shape relates to other types. A shape with keys tolerates further keys in a subtype. */
final class ShapeRelations {
  private ShapeRelations() {}

  static Verdict covers(ShapeType shape, BaseType other) {
    if (!(other instanceof ArrayLikeType that)) {
      return Verdict.NO;
    }
    if (shape.size() == 0) {
      return Verdict.of(that.isIterableAtLeastOnce().negate());
    }
    if (that instanceof ArrayType general) {
      return general.covers(shape).and(Verdict.MAYBE);
    }
    ShapeType given = (ShapeType) that;
    Verdict all = imposed(shape, given);
    for (int i = 0; i < shape.size() && !all.no(); i++) {
      int at = given.indexOf(shape.key(i));
      if (at < 0) {
        all = all.and(Verdict.of(shape.isOptional(i)));
      } else {
        Verdict value = shape.value(i).isSuperTypeOf(given.value(at));
        boolean avoidable = shape.isOptional(i) && given.isOptional(at);
        all =
            all.and(value.no() && avoidable ? Verdict.MAYBE : value)
                .and(given.isOptional(at) && !shape.isOptional(i) ? Verdict.MAYBE : Verdict.YES);
      }
    }
    return all;
  }

  private static Verdict imposed(ShapeType shape, Type other) {
    Trinary listed = shape.marked(ShapeType.STATED_LIST) ? other.isList() : YES;
    return Verdict.of(
        shape.marked(ShapeType.STATED_FILLED) ? listed.and(other.isIterableAtLeastOnce()) : listed);
  }

  static Verdict takes(ShapeType shape, BaseType other, boolean strictTypes) {
    if (!(other instanceof ArrayLikeType)) {
      return Verdict.NO;
    }
    if (shape.size() == 0) {
      return other instanceof ShapeType given
          ? Verdict.of(given.size() == 0)
          : Verdict.of(!other.isIterableAtLeastOnce().yes());
    }
    Verdict all = imposed(shape, other);
    for (int i = 0; i < shape.size() && !all.no(); i++) {
      all = all.and(takesItem(shape.items().get(i), other, strictTypes));
    }
    return !all.no() && other.isOversizedArray().yes() ? Verdict.YES : all;
  }

  private static Verdict takesItem(Entry item, Type other, boolean strictTypes) {
    Trinary present = other.hasOffsetValueType(item.key());
    Verdict has =
        item.optional() || present.yes()
            ? Verdict.YES
            : Verdict.of(present)
                .because(
                    () ->
                        "The offset "
                            + item.key()
                            + (present.no() ? " is missing." : " can be missing."));
    if (present.no()) {
      return has;
    }
    Type given = other.getOffsetValueType(item.key());
    Verdict value = item.value().accepts(given, strictTypes);
    return value.yes() ? has : has.and(value.because(() -> mismatch(item, given)));
  }

  private static String mismatch(Entry item, Type given) {
    Verbosity level = Verbosity.recommended(item.value(), given);
    return "The offset "
        + item.key()
        + " takes "
        + item.value().describe(level)
        + ", not "
        + given.describe(level)
        + ".";
  }

  static Type without(ShapeType shape, BaseType other) {
    if (other instanceof HasOffsetType offset) {
      return withoutOffset(shape, offset);
    }
    if (other.equals(EMPTY_ARRAY)) {
      return ArrayIntersections.filled(shape);
    }
    if (other instanceof ArrayType general
        && general.offsets().size() == 1
        && ArrayType.of(
                general.keyType(),
                general.getIterableValueType(),
                general.flags() & ~ArrayType.FILLED)
            .covers(shape)
            .yes()) {
      return withoutOffset(shape, general.offsets().get(0));
    }
    if (other instanceof ArrayType && other.isSuperTypeOf(ArrayIntersections.filled(shape)).yes()) {
      return EMPTY_ARRAY;
    }
    return other instanceof ShapeType that ? withoutShape(shape, that) : shape;
  }

  private static Type withoutOffset(ShapeType shape, HasOffsetType offset) {
    int at = shape.indexOf(offset.key());
    if (at < 0) {
      return shape;
    }
    Type rest = remove(shape.value(at), offset.valueOr(MIXED));
    if (!rest.isNever()) {
      return shape.withItem(at, shape.items().get(at).withValue(rest));
    }
    if (!shape.isOptional(at)) {
      return NEVER;
    }
    boolean listed = shape.isList().yes();
    List<Entry> items = new ArrayList<>(shape.items());
    items.subList(at, listed ? items.size() : at + 1).clear();
    if (items.isEmpty()) {
      return shape.isIterableAtLeastOnce().yes() ? NEVER : EMPTY_ARRAY;
    }
    return new ShapeType(
        items, listed ? ArrayUnions.listIndexes(items) : shape.nextIndexes(), shape.flags());
  }

  /** The difference is a shape when the two differ in the value of one key only. */
  private static Type withoutShape(ShapeType shape, ShapeType other) {
    if (shape.size() != other.size() || shape.requiredCount() != shape.size()) {
      return shape;
    }
    Type rest = shape;
    int differences = 0;
    for (int i = 0; i < shape.size(); i++) {
      int at = other.indexOf(shape.key(i));
      if (at < 0) {
        return shape;
      }
      if (!other.value(at).isSuperTypeOf(shape.value(i)).yes()) {
        if (++differences > 1
            || other.value(at).getFiniteTypes().isEmpty()
            || shape.value(i).getFiniteTypes().isEmpty()) {
          return shape;
        }
        rest =
            shape.withItem(
                i, shape.items().get(i).withValue(remove(shape.value(i), other.value(at))));
      }
    }
    return rest;
  }
}
