package dev.howdah.types.internal.compound;

import static dev.howdah.types.Types.BOOL;
import static dev.howdah.types.Types.NEVER;
import static dev.howdah.types.Types.NULL;
import static dev.howdah.types.Types.constantString;
import static dev.howdah.types.Types.union;

import dev.howdah.types.Precision;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.internal.array.ArrayLikeType;
import dev.howdah.types.internal.array.ArrayType;
import dev.howdah.types.internal.array.ArrayUnions;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Identity;
import dev.howdah.types.internal.base.LateType;
import dev.howdah.types.internal.base.Limits;
import dev.howdah.types.internal.base.MixedType;
import dev.howdah.types.internal.base.NeverType;
import dev.howdah.types.internal.generic.TemplateType;
import dev.howdah.types.internal.object.EnumCaseType;
import dev.howdah.types.internal.object.IterableType;
import dev.howdah.types.internal.object.ObjectType;
import dev.howdah.types.internal.scalar.BoolType;
import dev.howdah.types.internal.scalar.IntType;
import dev.howdah.types.internal.scalar.NullType;
import dev.howdah.types.internal.scalar.StringType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Normalises a union. Members are sorted into kinds first, so that only unlike classes are ever
 * compared in pairs.
 */
public final class UnionBuilder {
  private final List<BaseType> others = new ArrayList<>(4);
  private final List<Type> integers = new ArrayList<>(0);
  private final List<ArrayLikeType> arrays = new ArrayList<>(0);
  private final Set<Type> units = new LinkedHashSet<>();
  private @Nullable Set<Type> benevolentMembers;
  private @Nullable Type truth;
  private boolean nullable;

  /**
   * How many at the end of {@code others} come from the union being added, so are known to stay
   * apart.
   */
  private int siblings;

  private UnionBuilder() {}

  public static Type of(Type a, Type b) {
    if (b instanceof NeverType || a.equals(b) || absorbsAll(a)) {
      return a;
    }
    if (a instanceof NeverType || absorbsAll(b)) {
      return b;
    }
    if (a instanceof UnionType left && left.hasMember(b)) {
      return a;
    }
    if (b instanceof UnionType right && right.hasMember(a)) {
      return b;
    }
    UnionBuilder builder = new UnionBuilder();
    builder.add(a);
    builder.add(b);
    Type result = builder.build();
    return result.equals(a) ? a : result.equals(b) ? b : result;
  }

  public static Type of(Collection<Type> types) {
    if (types.size() <= 2) {
      Iterator<Type> each = types.iterator();
      return types.isEmpty()
          ? NEVER
          : types.size() == 1 ? each.next() : of(each.next(), each.next());
    }
    UnionBuilder builder = new UnionBuilder();
    for (Type type : types) {
      if (absorbsAll(type)) {
        return type;
      }
      builder.add(type);
    }
    return builder.build();
  }

  private static boolean absorbsAll(Type type) {
    return type instanceof MixedType && !type.isExplicitMixed() && type.getSubtractedType() == null;
  }

  private void add(Type type) {
    if (!(type instanceof UnionType)) {
      addMember((BaseType) type, false);
      siblings = 0;
      return;
    }
    if (type.isBenevolent()) {
      benevolentMembers = benevolentMembers == null ? new HashSet<>() : benevolentMembers;
      benevolentMembers.addAll(type.unionMembers());
    }
    boolean distinct = others.isEmpty();
    for (Type member : type.unionMembers()) {
      addMember((BaseType) member, distinct);
    }
    siblings = 0;
  }

  private void addMember(BaseType type, boolean distinct) {
    if (type instanceof NullType) {
      nullable = true;
    } else if (type instanceof BoolType) {
      truth = truth == null || truth.equals(type) ? type : BOOL;
    } else if (type instanceof IntType) {
      integers.add(type);
    } else if (type instanceof ArrayLikeType array) {
      arrays.add(array);
    } else if (type.isUnit()) {
      units.add(type);
    } else if (distinct) {
      others.add(type);
    } else if (!type.isNever() && !others.contains(type)) {
      siblings = addOther(type, siblings);
    }
  }

  /**
   * Skips the last {@code apart} members while the type is unchanged, and gives their new number.
   */
  private int addOther(BaseType type, int apart) {
    BaseType current = type;
    int i = 0;
    while (i < others.size() - (Identity.same(current, type) ? apart : 0)) {
      BaseType existing = others.get(i);
      Type merged = merge(existing, current);
      if (merged == null) {
        i++;
      } else if (merged.equals(existing) && Identity.same(current, type)) {
        return apart;
      } else {
        others.remove(i);
        i = merged.equals(current) ? i : 0;
        current = (BaseType) merged;
      }
    }
    others.add(current);
    return Identity.same(current, type) ? apart + 1 : 0;
  }

  /** The one type that stands for both, or null when they stay apart. */
  private static @Nullable Type merge(BaseType a, BaseType b) {
    if (a instanceof LateType || b instanceof LateType) {
      return a instanceof MixedType
          ? a.withoutSubtraction()
          : b instanceof MixedType ? b.withoutSubtraction() : null;
    }
    if (a instanceof TemplateType x && b instanceof TemplateType y && TemplateType.areSame(x, y)) {
      return x.withBound(union(x.bound(), y.bound()));
    }
    if (a instanceof IterableType && b instanceof IterableType) {
      return Types.iterable(
          union(a.getIterableKeyType(), b.getIterableKeyType()),
          union(a.getIterableValueType(), b.getIterableValueType()));
    }
    if (a instanceof MixedType && b instanceof MixedType) {
      return a.isExplicitMixed() ? Subtractions.readmit(b, a) : Subtractions.readmit(a, b);
    }
    Type factored =
        a instanceof IntersectionType && b instanceof IntersectionType ? factored(a, b) : null;
    if (factored != null) {
      return factored;
    }
    Type absorbed = absorb(a, b);
    boolean secondIsWider =
        (a instanceof ObjectType object && object.isExact()) || b instanceof MixedType;
    Type reversed = absorbed == null || secondIsWider ? absorb(b, a) : null;
    return reversed != null ? reversed : absorbed;
  }

  /**
   * {@code (A&T)|(B&T)} as {@code C&T}, where the template was narrowed to two types that unite to
   * one; null otherwise.
   */
  private static @Nullable Type factored(BaseType a, BaseType b) {
    List<Type> left = a.intersectionMembers();
    List<Type> right = b.intersectionMembers();
    if (left.size() != 2 || right.size() != 2) {
      return null;
    }
    int shared = left.get(0) instanceof TemplateType ? 0 : 1;
    int at = left.get(shared) instanceof TemplateType ? right.indexOf(left.get(shared)) : -1;
    if (at < 0) {
      return null;
    }
    Type united = of(left.get(1 - shared), right.get(1 - at));
    return united instanceof UnionType ? null : Types.intersect(united, left.get(shared));
  }

  private static @Nullable Type absorb(BaseType wide, BaseType other) {
    if (!wide.withoutSubtraction().isSuperTypeOf(other).yes()) {
      return null;
    }
    if (wide instanceof ObjectType object
        && object.isExact()
        && !(other instanceof ObjectType that
            && that.isExact()
            && that.handle().key().equals(object.handle().key()))) {
      return ObjectType.inexact(wide);
    }
    return Subtractions.readmit(wide, other);
  }

  /** The members that were sorted into kinds, each kind united within itself. */
  private List<Type> simpleMembers() {
    List<Type> simple = new ArrayList<>();
    if (!integers.isEmpty()) {
      simple.addAll(IntegerUnions.of(integers));
    }
    if (units.size() > Limits.UNION_CONSTANTS) {
      generalizeUnits();
    }
    if (!others.isEmpty() && !units.isEmpty()) {
      widenStrings();
    }
    simple.addAll(units);
    if (!arrays.isEmpty()) {
      addArrays(simple);
    }
    if (truth != null) {
      simple.add(truth);
    }
    if (nullable) {
      simple.add(NULL);
    }
    return simple;
  }

  private Type build() {
    List<Type> simple = simpleMembers();
    List<Type> members = new ArrayList<>(simple.size() + others.size());
    for (Type member : simple) {
      if (!absorbedByOthers((BaseType) member)) {
        members.add(member);
      }
    }
    members.addAll(others);
    if (members.size() < 2) {
      return members.isEmpty() ? NEVER : members.get(0);
    }
    return new UnionType(
        List.copyOf(members), benevolentMembers != null && benevolentMembers.containsAll(members));
  }

  private void addArrays(List<Type> simple) {
    List<Type> merged = ArrayUnions.of(arrays);
    simple.addAll(merged);
    if (merged.get(0) instanceof ArrayType general) {
      others.removeIf(
          other ->
              !(other instanceof LateType)
                  && other.isArray().yes()
                  && general.isSuperTypeOf(other).yes());
    }
  }

  private boolean absorbedByOthers(BaseType member) {
    for (int i = 0; i < others.size(); i++) {
      Type merged = others.get(i) instanceof LateType ? null : absorb(others.get(i), member);
      if (merged != null) {
        others.set(i, (BaseType) merged);
        return true;
      }
    }
    if (member instanceof IntType || member instanceof BoolType || member.isUnit()) {
      others.removeIf(
          other ->
              (other instanceof TemplateType || other instanceof IntersectionType)
                  && member.isSuperTypeOf(other).yes());
    }
    return false;
  }

  /** {@code ''} and {@code '0'} fill the very gap that a refinement leaves. */
  private void widenStrings() {
    for (String gap : List.of("0", "")) {
      for (int i = 0; i < others.size(); i++) {
        Type widened =
            others.get(i) instanceof StringType text && units.contains(constantString(gap))
                ? text.widenedBy(gap)
                : null;
        if (widened != null) {
          others.remove(i);
          addOther((BaseType) widened, 0);
          break;
        }
      }
    }
  }

  private void generalizeUnits() {
    Set<Type> general = new LinkedHashSet<>();
    for (Type unit : units) {
      if (!(unit instanceof EnumCaseType)) {
        general.add(unit.generalize(Precision.MORE_SPECIFIC));
      }
    }
    units.removeIf(unit -> !(unit instanceof EnumCaseType));
    for (Type type : general) {
      addOther((BaseType) type, 0);
    }
  }
}
