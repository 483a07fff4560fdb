package dev.howdah.types.internal.compound;

import static dev.howdah.types.Trinary.NO;
import static dev.howdah.types.Types.ERROR;
import static dev.howdah.types.Types.TRUE;
import static dev.howdah.types.Types.benevolent;
import static dev.howdah.types.Types.bool;
import static dev.howdah.types.Types.union;

import dev.howdah.types.ClassInstance;
import dev.howdah.types.Signature;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.array.ShapeType;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Compound;
import dev.howdah.types.internal.base.Identity;
import dev.howdah.types.internal.base.MixedType;
import dev.howdah.types.internal.base.Style;
import dev.howdah.types.internal.generic.TemplateType;
import dev.howdah.types.internal.object.IterableType;
import dev.howdah.types.internal.object.ObjectType;
import dev.howdah.types.internal.object.UnnamedTraversable;
import dev.howdah.types.internal.scalar.IntType;
import dev.howdah.types.internal.scalar.StringType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Two or more alternatives, none of which is a union itself. */
public final class UnionType extends BaseType implements Compound {
  private static final int SCANNED_MEMBERS = 8;

  /** The members of a large union, arranged so that finding a constant needs no search. */
  private record Index(Set<Type> all, List<Type> wide) {}

  private final List<Type> members;
  private final boolean benevolent;
  private final int depth;
  private final int entries;
  private volatile @Nullable Index index;

  /** Takes members that are already normalised. */
  public UnionType(List<Type> members, boolean benevolent) {
    int deepest = 0;
    int nested = 0;
    for (int i = 0; i < members.size(); i++) {
      deepest = Math.max(deepest, ((BaseType) members.get(i)).depth());
      nested += ((BaseType) members.get(i)).entries();
    }
    this.members = members;
    this.benevolent = benevolent;
    this.depth = deepest;
    this.entries = nested;
  }

  public static Type withBenevolence(Type type, boolean benevolent) {
    return type instanceof UnionType that && that.benevolent != benevolent
        ? new UnionType(that.members, benevolent)
        : type;
  }

  private Index index() {
    Index known = index;
    if (known == null) {
      List<Type> wide = new ArrayList<>(members);
      wide.removeIf(member -> ((BaseType) member).isUnit());
      known = new Index(new HashSet<>(members), wide);
      index = known;
    }
    return known;
  }

  boolean hasMember(Type type) {
    return members.size() <= SCANNED_MEMBERS
        ? members.contains(type)
        : index().all().contains(type);
  }

  /** The members that can overlap a type which is not itself a member. */
  List<Type> candidatesFor(BaseType other) {
    return other.isUnit() && members.size() > SCANNED_MEMBERS ? index().wide() : members;
  }

  /** This union with its members replaced, where {@code never} drops one. */
  Type replacing(List<Type> changed) {
    if (Identity.same(changed, members)) {
      return this;
    }
    List<Type> kept = new ArrayList<>(changed.size());
    boolean subset = true;
    for (int i = 0; i < changed.size(); i++) {
      if (!changed.get(i).isNever()) {
        kept.add(changed.get(i));
        subset &= Identity.same(changed.get(i), members.get(i));
      }
    }
    return subset && kept.size() > 1
        ? new UnionType(List.copyOf(kept), benevolent)
        : keepingBenevolence(union(kept));
  }

  private Type keepingBenevolence(Type type) {
    return benevolent ? benevolent(type) : type;
  }

  @Override
  public int depth() {
    return depth;
  }

  @Override
  public int entries() {
    return entries;
  }

  @Override
  public Verdict contains(BaseType other) {
    if (other instanceof UnionType || other instanceof MixedType) {
      return ((Compound) other).isSubTypeOf(this);
    }
    return hasMember(other) ? Verdict.YES : relate(other, Type::isSuperTypeOf);
  }

  @Override
  public Verdict admits(BaseType other, boolean strictTypes) {
    if (other instanceof UnionType || other instanceof MixedType) {
      return ((Compound) other).isAcceptedBy(this, strictTypes);
    }
    if (hasMember(other)) {
      return Verdict.YES;
    }
    Verdict verdict = relate(other, (ours, theirs) -> ours.accepts(theirs, strictTypes));
    return other instanceof IntType && other.isUnit() && hasMember(other.toFloat())
        ? Verdict.YES
        : verdict;
  }

  private Verdict relate(BaseType other, BiFunction<Type, Type, Verdict> relation) {
    Verdict any = Verdict.NO;
    List<Type> candidates = candidatesFor(other);
    for (int i = 0; i < candidates.size() && !any.yes(); i++) {
      any = any.or(relation.apply(candidates.get(i), other));
    }
    if (any.yes() || other.isUnit()) {
      return any;
    }
    List<Type> cases = casesOf(other);
    for (Type each : cases) {
      if (!relation.apply(this, each).yes()) {
        return any;
      }
    }
    return cases.isEmpty() ? any : Verdict.YES;
  }

  /** A type split into cases that several members may cover together; empty when it has none. */
  private List<Type> casesOf(BaseType other) {
    if (other instanceof TemplateType template) {
      return List.of(template.bound());
    }
    if (other instanceof IntType) {
      return other.getFiniteTypes();
    }
    if (other instanceof ShapeType) {
      return other.getFiniteTypes().size() > 1 ? other.getFiniteTypes() : List.of();
    }
    if (other.withoutStatic() instanceof ObjectType object) {
      return object.getSubtractedType() == null
          ? object.subtypes()
          : object.subtypesLeft(object.getSubtractedType());
    }
    if (other instanceof StringType text && text.named() instanceof UnionType classes) {
      return Identity.map(classes.members, each -> text.mapParts(named -> each));
    }
    if (other instanceof IterableType iterable) {
      return List.of(
          iterable.arrays(),
          new UnnamedTraversable(other.getIterableKeyType(), other.getIterableValueType()));
    }
    return List.of();
  }

  @Override
  public Verdict isSubTypeOf(BaseType other) {
    Verdict common = other.isSuperTypeOf(members.get(0));
    for (int i = 1; i < members.size() && !common.maybe(); i++) {
      common = common.agree(other.isSuperTypeOf(members.get(i)));
    }
    return common;
  }

  @Override
  public Verdict isAcceptedBy(BaseType other, boolean strictTypes) {
    Verdict common = other.accepts(members.get(0), strictTypes);
    for (int i = 1; i < members.size(); i++) {
      Verdict next = other.accepts(members.get(i), strictTypes);
      common = benevolent ? common.or(next) : common.agree(next);
    }
    return common;
  }

  @Override
  public Trinary is(Type kind, Function<Type, Trinary> question) {
    Trinary common = question.apply(members.get(0));
    for (int i = 1; i < members.size() && !common.maybe(); i++) {
      common = common.agree(question.apply(members.get(i)));
    }
    return common;
  }

  @Override
  public Trinary supports(Type kind, Function<Type, Trinary> question) {
    if (!benevolent) {
      return is(kind, question);
    }
    Trinary any = NO;
    for (Type member : members) {
      any = any.or(question.apply(member));
    }
    return any;
  }

  @Override
  public Type derive(UnaryOperator<Type> operation) {
    return benevolent
        ? deriveWherePossible(operation)
        : replacing(Identity.map(members, operation));
  }

  /** Leaves out the members for which the operation is an error, unless it is one for all. */
  private Type deriveWherePossible(UnaryOperator<Type> operation) {
    List<Type> results = new ArrayList<>(members.size());
    for (Type member : members) {
      Type result = operation.apply(member);
      if (!result.isError()) {
        results.add(result);
      }
    }
    return results.isEmpty() ? ERROR : keepingBenevolence(union(results));
  }

  @Override
  public <T> List<T> collect(Function<Type, List<T>> question) {
    return gather(question, false);
  }

  private <T> List<T> gather(Function<Type, List<T>> question, boolean lenient) {
    Set<T> all = new LinkedHashSet<>();
    for (Type member : members) {
      List<T> found = question.apply(member);
      if (found.isEmpty() && !lenient) {
        return List.of();
      }
      all.addAll(found);
    }
    return List.copyOf(all);
  }

  @Override
  public <T> @Nullable T single(Function<Type, @Nullable T> question) {
    return null;
  }

  @Override
  public List<String> getObjectClassNames() {
    return gather(Type::getObjectClassNames, benevolent);
  }

  @Override
  public List<ClassInstance> getObjectClasses() {
    return getObjectClassNames().isEmpty() ? List.of() : gather(Type::getObjectClasses, true);
  }

  @Override
  public List<Signature> getCallSignatures() {
    return gather(Type::getCallSignatures, true);
  }

  @Override
  public Type getOffsetValueType(Type offset) {
    return deriveWherePossible(member -> member.getOffsetValueType(offset));
  }

  @Override
  public Type getIterableKeyType() {
    return deriveWherePossible(Type::getIterableKeyType);
  }

  @Override
  public Type getIterableValueType() {
    return deriveWherePossible(Type::getIterableValueType);
  }

  @Override
  public Type toBoolean() {
    return bool(is(TRUE, member -> member.toBoolean().isTrue()));
  }

  @Override
  public Type withoutStatic() {
    return hasUnresolvedParts() ? mapParts(Type::withoutStatic) : this;
  }

  @Override
  public boolean isUnion() {
    return true;
  }

  @Override
  public boolean isBenevolent() {
    return benevolent;
  }

  @Override
  public List<Type> unionMembers() {
    return members;
  }

  @Override
  public Type mapParts(UnaryOperator<Type> mapper) {
    return replacing(Identity.map(members, mapper));
  }

  @Override
  public long intMin() {
    long min = Long.MAX_VALUE;
    for (Type member : members) {
      min = Math.min(min, member.intMin());
    }
    return min;
  }

  @Override
  public long intMax() {
    long max = Long.MIN_VALUE;
    for (Type member : members) {
      max = Math.max(max, member.intMax());
    }
    return max;
  }

  @Override
  public String print(Style style) {
    return CompoundNames.ofUnion(this, style);
  }

  @Override
  public int computeHash() {
    int hash = benevolent ? 229 : 233;
    for (Type member : members) {
      hash += member.hashCode();
    }
    return hash;
  }

  @Override
  public boolean sameAs(BaseType other) {
    if (!(other instanceof UnionType that)
        || benevolent != that.benevolent
        || members.size() != that.members.size()) {
      return false;
    }
    for (int i = 0; i < members.size(); i++) {
      if (!members.get(i).equals(that.members.get(i)) && !that.hasMember(members.get(i))) {
        return false;
      }
    }
    return true;
  }
}
