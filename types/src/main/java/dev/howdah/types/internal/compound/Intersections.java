package dev.howdah.types.internal.compound;

import static dev.howdah.types.Types.MIXED;
import static dev.howdah.types.Types.NEVER;
import static dev.howdah.types.Types.intRange;
import static dev.howdah.types.Types.remove;
import static dev.howdah.types.Types.union;
import static java.util.Objects.requireNonNull;

import dev.howdah.types.ClassInfo;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Variance;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.array.ArrayIntersections;
import dev.howdah.types.internal.array.ArrayLikeType;
import dev.howdah.types.internal.array.ArrayType;
import dev.howdah.types.internal.array.HasOffsetType;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Identity;
import dev.howdah.types.internal.base.Limits;
import dev.howdah.types.internal.base.MixedType;
import dev.howdah.types.internal.base.StrictMixedType;
import dev.howdah.types.internal.callable.CallableType;
import dev.howdah.types.internal.generic.TemplateType;
import dev.howdah.types.internal.object.HasMemberType;
import dev.howdah.types.internal.object.IterableType;
import dev.howdah.types.internal.object.ObjectShapeType;
import dev.howdah.types.internal.object.ObjectType;
import dev.howdah.types.internal.object.UnnamedTraversable;
import dev.howdah.types.internal.scalar.ConstantStringType;
import dev.howdah.types.internal.scalar.IntType;
import dev.howdah.types.internal.scalar.StringType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Normalises an intersection. */
public final class Intersections {
  private Intersections() {}

  public static Type of(Type a, Type b) {
    if (a.isNever() || a.equals(b) || BaseType.isOmitted(b)) {
      return a;
    }
    if (b.isNever()) {
      return b;
    }
    if (a instanceof MixedType
        && a.getSubtractedType() == null
        && !(b instanceof MixedType && a.isExplicitMixed())) {
      return b;
    }
    if ((b instanceof MixedType && b.getSubtractedType() == null && !(a instanceof MixedType))
        || b instanceof StrictMixedType) {
      return a;
    }
    Type narrowed = narrowBound(a, b);
    narrowed = narrowed != null ? narrowed : narrowBound(b, a);
    if (narrowed != null) {
      return narrowed;
    }
    return ofParts(a, b);
  }

  /** Takes unions and subtractions apart, down to the members that meet. */
  private static Type ofParts(Type a, Type b) {
    if (b instanceof UnionType right
        && (!(a instanceof UnionType) || (b.isBenevolent() && !a.isBenevolent()))) {
      return distribute(right, a);
    }
    if (a instanceof UnionType left) {
      return distribute(left, b);
    }
    if (isPeelable(a)) {
      return remove(of(a.withoutSubtraction(), b), requireNonNull(a.getSubtractedType()));
    }
    if (isPeelable(b)) {
      return remove(of(a, b.withoutSubtraction()), requireNonNull(b.getSubtractedType()));
    }
    return a instanceof MixedType && b instanceof MixedType
        ? (a.isExplicitMixed() ? a : b)
        : combine(a, b);
  }

  /** Whether its subtraction can be taken off first, and applied again to the result. */
  private static boolean isPeelable(Type type) {
    return type.getSubtractedType() != null && !(type instanceof TemplateType);
  }

  /** A template bounded by a union is narrowed in its bound. */
  private static @Nullable Type narrowBound(Type type, Type other) {
    if (!(type instanceof TemplateType template)) {
      return null;
    }
    if (other instanceof TemplateType that) {
      return TemplateType.areSame(template, that)
          ? template.withBound(of(template.bound(), that.bound()))
          : null;
    }
    if (other.isSuperTypeOf(type).yes()) {
      return type;
    }
    return template.isUnion() ? template.withBound(of(template.bound(), other)) : null;
  }

  private static Type distribute(UnionType alternatives, Type other) {
    if (alternatives.hasMember(other)) {
      return other;
    }
    if (((BaseType) other).isUnit()) {
      return union(
          Identity.map(alternatives.candidatesFor((BaseType) other), member -> of(other, member)));
    }
    if (other instanceof UnionType that && (isCrowded(alternatives) || isCrowded(that))) {
      return isCrowded(that) ? that : alternatives;
    }
    return alternatives.mapParts(member -> of(member, other));
  }

  /** Whether multiplying the union out any further could double it again and again. */
  private static boolean isCrowded(UnionType union) {
    int count = 0;
    if (union.unionMembers().size() >= Limits.INTERSECTIONS) {
      for (Type member : union.unionMembers()) {
        count += member instanceof IntersectionType ? 1 : 0;
      }
    }
    return count >= Limits.INTERSECTIONS;
  }

  private static Type combine(Type a, Type b) {
    List<Type> members = new ArrayList<>(a.intersectionMembers());
    for (Type next : b.intersectionMembers()) {
      Type current = next;
      int i = 0;
      while (i < members.size()) {
        Type met = meet((BaseType) members.get(i), (BaseType) current);
        if (met == null) {
          i++;
        } else if (met.isNever()) {
          return met;
        } else {
          members.remove(i);
          current = met;
          i = 0;
        }
      }
      members.add(current);
    }
    return members.size() == 1 ? members.get(0) : new IntersectionType(members);
  }

  /** The one type that two members come to, or null when both are needed. */
  private static @Nullable Type meet(BaseType a, BaseType b) {
    Type merged = meetFromLeft(a, b);
    merged = merged != null ? merged : meetFromLeft(b, a);
    if (merged != null) {
      return merged;
    }
    if (adds(a, b) || adds(b, a)) {
      return null;
    }
    Verdict secondWider = b.isSuperTypeOf(a);
    Verdict firstWider = a.isSuperTypeOf(b);
    // Of two that cover each other, the one that says more is kept.
    if (firstWider.yes()
        && (!secondWider.yes()
            || (b instanceof ObjectType object && (object.isExact() || hasMixedArgument(a))))) {
      return b;
    }
    if (secondWider.yes()) {
      return a;
    }
    return firstWider.no() || secondWider.no() ? NEVER : null;
  }

  /** Whether a type says something of an object that the object's own type leaves unsaid. */
  private static boolean adds(BaseType extra, BaseType object) {
    return extra instanceof HasMemberType member
        ? object instanceof ObjectShapeType
            && member.propertyName() != null
            && member.covers(object).no()
        : statesItems(extra, object);
  }

  /** An {@code iterable<mixed>} is kept beside a class that leaves the type of its items out. */
  private static boolean statesItems(BaseType iterable, BaseType object) {
    return iterable instanceof IterableType
        && iterable.getIterableValueType().equals(Types.EXPLICIT_MIXED)
        && object instanceof ObjectType
        && object.isIterable().yes()
        && BaseType.isOmitted(object.getIterableValueType());
  }

  private static boolean hasMixedArgument(BaseType type) {
    return type.anyDirectPart(part -> part instanceof MixedType);
  }

  private static @Nullable Type meetFromLeft(BaseType a, BaseType b) {
    if (a instanceof ArrayLikeType array) {
      return ArrayIntersections.meet(array, b instanceof IterableType ? arraysAmong(b) : b);
    }
    if (a instanceof IntType && b instanceof IntType) {
      long min = Math.max(a.intMin(), b.intMin());
      long max = Math.min(a.intMax(), b.intMax());
      return intRange(min, max);
    }
    if (a instanceof StringType x && b instanceof StringType y) {
      return x.meet(y);
    }
    if (a instanceof ConstantStringType && (b instanceof StringType || b instanceof CallableType)) {
      return b.isSuperTypeOf(a).no() ? NEVER : a;
    }
    if (a instanceof IterableType && b instanceof IterableType) {
      return Types.iterable(
          of(a.getIterableKeyType(), b.getIterableKeyType()),
          of(a.getIterableValueType(), b.getIterableValueType()));
    }
    if (a instanceof HasOffsetType x && b instanceof HasOffsetType y && x.key().equals(y.key())) {
      return x.value() == null ? y : x.mapValue(value -> of(value, y.valueOr(MIXED)));
    }
    return meetObjects(a, b);
  }

  private static @Nullable Type meetObjects(BaseType a, BaseType b) {
    if (a instanceof ObjectShapeType shape
        && b instanceof HasMemberType member
        && member.propertyName() != null) {
      Type required = shape.requiring(member.propertyName());
      return Identity.same(required, shape) ? null : required;
    }
    if (a instanceof UnnamedTraversable traversable
        && b instanceof ObjectType object
        && object.handle().key().equals("traversable")) {
      return traversable.named(object.handle());
    }
    return a instanceof ObjectType x && b instanceof ObjectType y ? meetArguments(x, y) : null;
  }

  /** Two uses of one generic class meet in their covariant arguments. */
  private static @Nullable Type meetArguments(ObjectType a, ObjectType b) {
    ClassInfo info =
        a.arguments().isEmpty() || !a.handle().key().equals(b.handle().key()) ? null : a.info();
    if (info == null
        || a.arguments().size() != b.arguments().size()
        || a.arguments().size() != info.templates().size()) {
      return null;
    }
    List<Type> arguments = new ArrayList<>();
    for (int i = 0; i < a.arguments().size(); i++) {
      if (info.templates().get(i).variance() != Variance.COVARIANT) {
        return null;
      }
      arguments.add(of(a.arguments().get(i), b.arguments().get(i)));
    }
    return arguments.contains(NEVER) ? null : Types.object(a.handle(), arguments);
  }

  private static BaseType arraysAmong(Type iterable) {
    Type key = iterable.getIterableKeyType();
    Type valid = key instanceof TemplateType && key.isMixed() ? of(Types.ARRAY_KEY, key) : key;
    return ArrayType.of(
        valid instanceof MixedType ? MIXED : valid, iterable.getIterableValueType(), 0);
  }
}
