package dev.howdah.types.internal.rewriting;

import dev.howdah.types.ArrayShape;
import dev.howdah.types.Precision;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.internal.array.Oversized;
import dev.howdah.types.internal.operator.Operands;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Extrapolates the change of a type between two passes of a loop, one kind of value at a time. */
public final class Widening {
  /** Below this many levels of arrays, whatever still changes becomes mixed. */
  private static final int DEPTH_LIMIT = 6;

  /** General arrays that nest deeper than this, and deeper with each pass, lose their items. */
  private static final int GROWING_DEPTH = 2;

  private enum Kind {
    INTEGER,
    RANGE,
    FLOAT,
    STRING,
    SHAPE,
    ARRAY,
    OTHER
  }

  private Widening() {}

  /**
   * Covers both types, and extrapolates what changed between them so that further passes settle.
   */
  public static Type of(Type before, Type after) {
    return of(before, after, 0);
  }

  private static Type of(Type before, Type after, int depth) {
    if (before.equals(after)) {
      return before;
    }
    if (depth > DEPTH_LIMIT) {
      return Types.MIXED;
    }
    Map<Kind, List<Type>> earlier = byKind(before);
    Map<Kind, List<Type>> later = byKind(after);
    List<Type> parts = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      Type a = Types.union(earlier.getOrDefault(kind, List.of()));
      Type b = Types.union(later.getOrDefault(kind, List.of()));
      parts.add(a.isNever() ? b : b.isNever() || a.equals(b) ? a : widen(kind, a, b, depth));
    }
    Type widened = Types.union(parts);
    boolean lenient =
        (before.isBenevolent() || after.isBenevolent())
            && Types.union(before, after).isBenevolent();
    return lenient ? Types.benevolent(widened) : widened;
  }

  private static Map<Kind, List<Type>> byKind(Type type) {
    Map<Kind, List<Type>> members = new EnumMap<>(Kind.class);
    for (Type member : type.asTemplate() == null ? type.unionMembers() : List.of(type)) {
      members.computeIfAbsent(kindOf(member), kind -> new ArrayList<>()).add(member);
    }
    return members;
  }

  private static Kind kindOf(Type member) {
    if (member.isNever() || member.asTemplate() != null) {
      return Kind.OTHER;
    }
    if (Operands.isBounded(member)) {
      return member.intValue() != null ? Kind.INTEGER : Kind.RANGE;
    }
    if (member.isArray().yes()) {
      return member.isConstantArray().yes() ? Kind.SHAPE : Kind.ARRAY;
    }
    return member.floatValue() != null
        ? Kind.FLOAT
        : member.stringValue() != null ? Kind.STRING : Kind.OTHER;
  }

  private static Type widen(Kind kind, Type before, Type after, int depth) {
    return switch (kind) {
      case INTEGER, RANGE -> integers(before, after);
      case FLOAT, STRING -> Types.union(before, after).generalize(Precision.MORE_SPECIFIC);
      case SHAPE -> shapes(before, after, depth);
      case ARRAY -> arrays(before, after, depth);
      case OTHER ->
          Types.union(before, Operands.eachMember(after, member -> unnested(member, before)));
    };
  }

  private static Type integers(Type before, Type after) {
    Type earlier = Operands.hull(before);
    Type later = Operands.hull(after);
    boolean fell = later.intMin() < earlier.intMin();
    boolean rose = later.intMax() > earlier.intMax();
    return fell || rose
        ? Types.intRange(
            fell ? Long.MIN_VALUE : earlier.intMin(), rose ? Long.MAX_VALUE : earlier.intMax())
        : Types.union(before, after);
  }

  private static Type shapes(Type before, Type after, int depth) {
    Type keys = before.getIterableKeyType();
    // A list that shrinks shifts its items, while a record only has more optional keys.
    boolean shifts =
        !keys.isString().yes()
            && Operands.hull(after.getArraySize()).intMin()
                < Operands.hull(before.getArraySize()).intMin();
    if (shifts || !keys.equals(after.getIterableKeyType())) {
      return general(
          before,
          after,
          of(before.getIterableValueType(), after.getIterableValueType(), depth + 1),
          depth);
    }
    Set<Type> ordered = new LinkedHashSet<>();
    for (ArrayShape shape : before.getConstantArrays()) {
      for (int i = 0; i < shape.size(); i++) {
        ordered.add(shape.key(i));
      }
    }
    ShapeBuilder widened = ShapeBuilder.empty();
    for (Type key : ordered) {
      widened.set(
          key,
          valueAt(key, before, after, depth),
          !before.hasOffsetValueType(key).and(after.hasOffsetValueType(key)).yes());
    }
    return widened.build();
  }

  private static Type valueAt(Type key, Type before, Type after, int depth) {
    return of(before.getOffsetValueType(key), after.getOffsetValueType(key), depth + 1);
  }

  private static Type arrays(Type before, Type after, int depth) {
    Type earlier = before.getIterableValueType();
    Type later = after.getIterableValueType();
    boolean nests =
        isGeneralArray(earlier)
            && isGeneralArray(later)
            && nesting(earlier) != nesting(later)
            && Math.max(nesting(earlier), nesting(later)) + depth > GROWING_DEPTH;
    Type widened =
        general(before, after, nests ? Types.MIXED : of(earlier, later, depth + 1), depth);
    for (Type key : before.getKnownOffsets()) {
      if (after.hasOffsetValueType(key).yes()) {
        Type value = valueAt(key, before, after, depth);
        widened =
            Types.intersect(
                widened,
                value.equals(widened.getIterableValueType()) && value.isMixed()
                    ? Types.hasOffset(key)
                    : Types.hasOffsetValue(key, value));
      }
    }
    return before.isOversizedArray().and(after.isOversizedArray()).yes()
        ? Oversized.of(widened)
        : widened;
  }

  private static Type general(Type before, Type after, Type value, int depth) {
    Type array =
        before.isList().and(after.isList()).yes()
            ? Types.list(value)
            : Types.array(
                of(before.getIterableKeyType(), after.getIterableKeyType(), depth), value);
    return before.isIterableAtLeastOnce().and(after.isIterableAtLeastOnce()).yes()
        ? Types.nonEmpty(array)
        : array;
  }

  private static boolean isGeneralArray(Type type) {
    return type.isArray().yes() && type.isConstantArray().no();
  }

  private static int nesting(Type type) {
    int levels = 0;
    for (Type inner = type;
        !inner.isNever() && inner.isArray().yes();
        inner = inner.getIterableValueType()) {
      levels++;
    }
    return levels;
  }

  /** Cuts a generic object or closure that wraps what itself wrapped one of its kind before. */
  private static Type unnested(Type member, Type before) {
    if (!member.isObject().yes() || member.asTemplate() != null || member.isStatic()) {
      return member;
    }
    List<String> classes = member.getObjectClassNames();
    return member.mapParts(
        part ->
            !before.isSuperTypeOf(member).yes() && wraps(part, classes, GROWING_DEPTH)
                ? Types.MIXED
                : part);
  }

  private static boolean wraps(Type type, List<String> classes, int levels) {
    return levels == 0
        || type.anyPart(
            part ->
                !part.isUnion()
                    && !classes.isEmpty()
                    && part.getObjectClassNames().equals(classes)
                    && part.anyPart(
                        inner -> !inner.equals(part) && wraps(inner, classes, levels - 1)));
  }
}
