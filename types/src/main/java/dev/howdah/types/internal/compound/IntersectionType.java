package dev.howdah.types.internal.compound;

import static dev.howdah.types.Trinary.MAYBE;
import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.ERROR;
import static dev.howdah.types.Types.intersect;
import static dev.howdah.types.Types.remove;

import dev.howdah.types.ArrayOperations;
import dev.howdah.types.Signature;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.array.HasOffsetType;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Compound;
import dev.howdah.types.internal.base.Identity;
import dev.howdah.types.internal.base.OpenType;
import dev.howdah.types.internal.base.Style;
import dev.howdah.types.internal.callable.Signatures;
import dev.howdah.types.internal.generic.TemplateType;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Two or more types at once, none of which is a union or an intersection. */
public final class IntersectionType extends BaseType implements Compound {
  private final List<Type> members;

  IntersectionType(List<Type> members) {
    this.members = List.copyOf(members);
  }

  @Override
  public int depth() {
    int deepest = 0;
    for (Type member : members) {
      deepest = Math.max(deepest, ((BaseType) member).depth());
    }
    return deepest;
  }

  @Override
  public Verdict contains(BaseType other) {
    return other instanceof UnionType that
        ? that.isSubTypeOf(this)
        : all(member -> member.isSuperTypeOf(other));
  }

  @Override
  public Verdict admits(BaseType other, boolean strictTypes) {
    return other instanceof UnionType that
        ? that.isAcceptedBy(this, strictTypes)
        : all(member -> member.accepts(other, strictTypes));
  }

  private Verdict all(Function<Type, Verdict> test) {
    Verdict all = Verdict.YES;
    for (int i = 0; i < members.size() && !all.no(); i++) {
      all = all.and(test.apply(members.get(i)));
    }
    return all;
  }

  /** One member's yes settles it; failing that, one member's no does. */
  private Verdict strongest(Function<Type, Verdict> test) {
    Verdict weakest = Verdict.MAYBE;
    for (Type member : members) {
      Verdict verdict = test.apply(member);
      if (verdict.yes()) {
        return verdict;
      }
      weakest = weakest.and(verdict);
    }
    return weakest;
  }

  @Override
  public Verdict isSubTypeOf(BaseType other) {
    return strongest(other::isSuperTypeOf);
  }

  @Override
  public Verdict isAcceptedBy(BaseType other, boolean strictTypes) {
    return strongest(
        member ->
            member.isMixed() && !(other instanceof TemplateType)
                ? Verdict.MAYBE
                : other.accepts(member, strictTypes));
  }

  @Override
  public Trinary is(Type kind, Function<Type, Trinary> question) {
    return strongest(member -> Verdict.of(question.apply(member))).answer();
  }

  /**
   * An unbounded template can do anything only for want of knowledge, which the other members have.
   */
  @Override
  public Trinary supports(Type kind, Function<Type, Trinary> question) {
    return is(kind, member -> member.isMixed() ? MAYBE : question.apply(member));
  }

  @Override
  public Trinary isNonEmptyString() {
    return isCallable().and(isString()).yes() ? YES : super.isNonEmptyString();
  }

  @Override
  public Trinary isIterableAtLeastOnce() {
    return isCallable().and(isArray()).yes() ? YES : super.isIterableAtLeastOnce();
  }

  @Override
  public Type derive(UnaryOperator<Type> operation) {
    List<Type> results = Identity.map(members, operation);
    if (Identity.same(results, members)) {
      return this;
    }
    Type all = ERROR;
    for (Type result : results) {
      all = result.isError() ? all : all.isError() ? result : intersect(all, result);
    }
    return all;
  }

  @Override
  public Type deriveFromArray(Function<ArrayOperations, Type> operation) {
    return derive(
        member -> member instanceof OpenType && isArray().yes() ? ERROR : operation.apply(member));
  }

  @Override
  public <T> List<T> collect(Function<Type, List<T>> question) {
    Set<T> all = new LinkedHashSet<>();
    for (Type member : members) {
      all.addAll(question.apply(member));
    }
    return List.copyOf(all);
  }

  @Override
  public <T> @Nullable T single(Function<Type, @Nullable T> question) {
    for (Type member : members) {
      T answer = question.apply(member);
      if (answer != null) {
        return answer;
      }
    }
    return null;
  }

  @Override
  public List<Type> getEnumCases() {
    return within(super.getEnumCases());
  }

  @Override
  public List<Type> getFiniteTypes() {
    return within(super.getFiniteTypes());
  }

  private List<Type> within(List<Type> values) {
    List<Type> kept = new ArrayList<>(values);
    kept.removeIf(value -> isSuperTypeOf(value).no());
    return kept;
  }

  @Override
  public List<Signature> getCallSignatures() {
    List<Signature> known = new ArrayList<>(super.getCallSignatures());
    known.removeIf(Signatures::isBare);
    return isCallable().no() ? List.of() : known.isEmpty() ? List.of(Signature.UNKNOWN) : known;
  }

  @Override
  public List<Type> getKnownOffsets() {
    return collect(
        member ->
            member instanceof HasOffsetType offset
                ? List.of(offset.key())
                : member.getKnownOffsets());
  }

  @Override
  public long intMin() {
    long min = Long.MIN_VALUE;
    for (Type member : members) {
      min = Math.max(min, member.intMin());
    }
    return min;
  }

  @Override
  public long intMax() {
    long max = Long.MAX_VALUE;
    for (Type member : members) {
      max = Math.min(max, member.intMax());
    }
    return max;
  }

  @Override
  public Type without(BaseType other) {
    List<Type> rest =
        Identity.map(members, member -> member.isMixed() ? member : remove(member, other));
    for (int i = 0; i < rest.size(); i++) {
      if (!rest.get(i).withoutSubtraction().equals(members.get(i).withoutSubtraction())) {
        return intersect(rest);
      }
    }
    return Identity.same(rest, members) ? this : new IntersectionType(rest);
  }

  @Override
  public List<Type> intersectionMembers() {
    return members;
  }

  @Override
  public Type withoutStatic() {
    return mapParts(Type::withoutStatic);
  }

  @Override
  public Type mapParts(UnaryOperator<Type> mapper) {
    List<Type> mapped = Identity.map(members, mapper);
    return Identity.same(mapped, members) ? this : intersect(mapped);
  }

  @Override
  public String print(Style style) {
    return CompoundNames.ofIntersection(members, style);
  }

  @Override
  public int computeHash() {
    int hash = 239;
    for (Type member : members) {
      hash += member.hashCode();
    }
    return hash;
  }

  @Override
  public boolean sameAs(BaseType other) {
    return members.size() == other.intersectionMembers().size()
        && members.containsAll(other.intersectionMembers());
  }

  @Override
  public boolean isIntersection() {
    return true;
  }

  @Override
  public boolean isRefined(Style style) {
    return true;
  }
}
