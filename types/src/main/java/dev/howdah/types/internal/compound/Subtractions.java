package dev.howdah.types.internal.compound;

import static dev.howdah.types.Types.NEVER;
import static dev.howdah.types.Types.intersect;
import static dev.howdah.types.Types.union;
import static java.util.Objects.requireNonNull;

import dev.howdah.types.Type;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.array.ShapeType;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Exclusions;
import dev.howdah.types.internal.base.Identity;
import dev.howdah.types.internal.base.MixedType;
import dev.howdah.types.internal.object.AnyObjectType;
import dev.howdah.types.internal.object.ObjectType;
import dev.howdah.types.internal.scalar.IntType;
import java.util.ArrayList;
import java.util.List;

/** Removes one type from another, and keeps the {@code B} of {@code A~B} right. */
public final class Subtractions {
  private Subtractions() {}

  public static Type of(Type from, Type what) {
    if (what.isNever() || from.isNever()) {
      return from;
    }
    if (from instanceof UnionType) {
      return from.mapParts(member -> of(member, what));
    }
    Verdict covered = what.isSuperTypeOf(from);
    if (covered.yes() || from.equals(what)) {
      return NEVER;
    }
    if (covered.no() && !(from instanceof MixedType)) {
      return from;
    }
    if (what instanceof MixedType) {
      return intersect(from, requireNonNull(what.getSubtractedType()));
    }
    if (what instanceof AnyObjectType
        && what.getSubtractedType() != null
        && from.isObject().yes()) {
      return intersect(from, what.getSubtractedType());
    }
    if (what instanceof UnionType && !(from instanceof MixedType)) {
      return eachMember(from, what);
    }
    Type rest = ((BaseType) from).without((BaseType) what);
    return from instanceof ShapeType && what instanceof ShapeType && Identity.same(rest, from)
        ? withoutArray(from, what)
        : rest;
  }

  /** Lists what is left of a few possible arrays, which would merge again if they were united. */
  private static Type withoutArray(Type from, Type what) {
    List<Type> gone = what.getFiniteTypes();
    if (gone.size() != 1) {
      return from;
    }
    List<Type> left = new ArrayList<>(from.getFiniteTypes());
    if (!left.remove(gone.get(0))) {
      return from;
    }
    return left.size() > 1 ? new UnionType(List.copyOf(left), false) : union(left);
  }

  /** Removes {@code '0'} last, since only a non-empty string can lose it. */
  private static Type eachMember(Type from, Type what) {
    if (from instanceof IntType) {
      return IntegerUnions.gaps(from, what.unionMembers());
    }
    if (from instanceof ObjectType object && !object.isExact() && from.isEnum().yes()) {
      List<Type> cases = new ArrayList<>(object.getEnumCases());
      cases.removeIf(each -> !what.isSuperTypeOf(each).yes());
      if (cases.size() > 1) {
        Type earlier = from.getSubtractedType();
        return object.withSubtraction(
            earlier == null ? union(cases) : union(earlier, union(cases)));
      }
    }
    Type rest = from;
    Type last = NEVER;
    for (Type member : what.unionMembers()) {
      if ("0".equals(member.stringValue())) {
        last = member;
      } else {
        rest = of(rest, member);
      }
    }
    return of(rest, last);
  }

  /** The union of {@code A~B} with a subtype of {@code A}. */
  static Type readmit(BaseType type, Type other) {
    Type subtracted = type.getSubtractedType();
    if (subtracted == null || Exclusions.spares(subtracted, other).yes()) {
      return type;
    }
    Type theirs = other.getSubtractedType();
    Type rest =
        theirs != null && other.withoutSubtraction().isSuperTypeOf(subtracted).yes()
            ? intersect(subtracted, theirs)
            : of(subtracted, other);
    List<Type> kept =
        new ArrayList<>(rest instanceof UnionType ? rest.unionMembers() : List.of(rest));
    kept.removeIf(member -> member.isNever() || !Exclusions.clearOf(member, other).yes());
    return type.withSubtraction(kept.isEmpty() ? null : union(kept));
  }
}
