package dev.howdah.types.internal.base;

import dev.howdah.types.ArrayShape;
import dev.howdah.types.Conditional;
import dev.howdah.types.Precision;
import dev.howdah.types.Signature;
import dev.howdah.types.Template;
import dev.howdah.types.Type;
import dev.howdah.types.Variance;
import dev.howdah.types.Verbosity;
import dev.howdah.types.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The root of every type: equality, the entry points of the relations, and traversal. */
public abstract class BaseType implements ScalarDefaults, OffsetDefaults, ObjectDefaults {
  private static final byte RESOLVED = 1;
  private static final byte UNRESOLVED = 2;

  // Both are derived from immutable state, so a race only repeats the work.
  private int hash;
  private byte resolution;

  public abstract int computeHash();

  /** Structural equality with a type of the same class. */
  public abstract boolean sameAs(BaseType other);

  public abstract String print(Style style);

  /** {@link #isSuperTypeOf}, once never and late types are out of the way. */
  public abstract Verdict contains(BaseType other);

  /** {@link #accepts}, once never and late types are out of the way. */
  public abstract Verdict admits(BaseType other, boolean strictTypes);

  /** What is left without a type that overlaps this one; itself when that cannot be expressed. */
  public Type without(BaseType other) {
    return this;
  }

  /** Replaces the subtracted type, for the types that can have one. */
  public Type withSubtraction(@Nullable Type subtracted) {
    return this;
  }

  /** {@link #mapParts}, telling the mapper the variance of each part's position. */
  public Type mapPositioned(Variance position, BiFunction<Type, Variance, Type> mapper) {
    return mapParts(part -> mapper.apply(part, position));
  }

  /** The class that this very type names. */
  public @Nullable String namedClass() {
    return null;
  }

  /** Whether the type is one value that equals no other type's value: a fit key for hashing. */
  public boolean isUnit() {
    return false;
  }

  /** How many arrays, generic types and callables stand within each other. */
  public int depth() {
    return 0;
  }

  /** The number of shape entries and nested type arguments at any depth. */
  public int entries() {
    return 0;
  }

  /** Whether this very type stands for another that a call or a receiver decides. */
  public boolean isPlaceholder() {
    return false;
  }

  /** Whether this very type has parts that a style joins with {@code &}, if it shows them. */
  public boolean isRefined(Style style) {
    return false;
  }

  /** A refined array counts as one as soon as an {@code &} stands anywhere within it. */
  public final boolean printsAsIntersection(Style style) {
    return isRefined(style) && print(style).indexOf('&') >= 0;
  }

  /** Whether this very type is a callable that names a private or protected method. */
  public boolean namesHiddenMethod() {
    return false;
  }

  /** Replaces {@code static} and {@code $this} by the type that a member is used on. */
  public Type bindStatic(Type calledOn) {
    return hasUnresolvedParts() ? mapParts(part -> ((BaseType) part).bindStatic(calledOn)) : this;
  }

  /** Unlike {@link #isUnion}, false for a template. */
  public static boolean isPlainUnion(Type type) {
    return type.isUnion() && type.asTemplate() == null;
  }

  public boolean isIntersection() {
    return false;
  }

  /** Whether a type is {@code mixed} that nobody wrote, which is left out when printing. */
  public static boolean isOmitted(Type type) {
    return type instanceof MixedType mixed
        && !mixed.isExplicitMixed()
        && !mixed.isError()
        && mixed.getSubtractedType() == null;
  }

  @Override
  public final Verdict isSuperTypeOf(Type other) {
    if (Identity.same(this, other) || other instanceof NeverType) {
      return Verdict.YES;
    }
    if (other instanceof LateType late) {
      return equals(late) ? Verdict.YES : isSuperTypeOf(late.target());
    }
    return contains((BaseType) other);
  }

  @Override
  public final Verdict accepts(Type other, boolean strictTypes) {
    if (Identity.same(this, other) || other instanceof NeverType) {
      return Verdict.YES;
    }
    if (other instanceof LateType late) {
      return equals(late) ? Verdict.YES : accepts(late.target(), strictTypes);
    }
    return admits((BaseType) other, strictTypes);
  }

  @Override
  public boolean isMixed() {
    return false;
  }

  @Override
  public boolean isExplicitMixed() {
    return false;
  }

  @Override
  public boolean isError() {
    return false;
  }

  @Override
  public boolean isNever() {
    return false;
  }

  @Override
  public boolean isExplicitNever() {
    return false;
  }

  @Override
  public boolean isUnion() {
    return false;
  }

  @Override
  public boolean isBenevolent() {
    return false;
  }

  @Override
  public boolean isStatic() {
    return false;
  }

  @Override
  public boolean isThis() {
    return false;
  }

  @Override
  public List<Type> unionMembers() {
    return List.of(this);
  }

  @Override
  public List<Type> intersectionMembers() {
    return List.of(this);
  }

  @Override
  public List<Type> getKnownOffsets() {
    return List.of();
  }

  @Override
  public @Nullable Type getSubtractedType() {
    return null;
  }

  @Override
  public final Type withoutSubtraction() {
    return getSubtractedType() == null ? this : withSubtraction(null);
  }

  @Override
  public @Nullable Template asTemplate() {
    return null;
  }

  @Override
  public @Nullable Conditional asConditional() {
    return null;
  }

  @Override
  public @Nullable ArrayShape asObjectShape() {
    return null;
  }

  @Override
  public @Nullable Signature asSignature() {
    return null;
  }

  @Override
  public Type withoutStatic() {
    return this;
  }

  @Override
  public long intMin() {
    return Long.MIN_VALUE;
  }

  @Override
  public long intMax() {
    return Long.MAX_VALUE;
  }

  @Override
  public Type mapParts(UnaryOperator<Type> mapper) {
    return this;
  }

  @Override
  public Type generalize(Precision precision) {
    return mapParts(part -> part.generalize(precision));
  }

  @Override
  public final boolean hasUnresolvedParts() {
    byte known = resolution;
    if (known == 0) {
      known = isPlaceholder() || anyDirectPart(Type::hasUnresolvedParts) ? UNRESOLVED : RESOLVED;
      resolution = known;
    }
    return known == UNRESOLVED;
  }

  @Override
  public final boolean anyPart(Predicate<Type> test) {
    return test.test(this) || anyDirectPart(part -> part.anyPart(test));
  }

  public final boolean anyDirectPart(Predicate<Type> test) {
    boolean[] found = {false};
    mapParts(
        part -> {
          found[0] = found[0] || test.test(part);
          return part;
        });
    return found[0];
  }

  @Override
  public Type templatesToBounds() {
    return hasUnresolvedParts() ? mapParts(Type::templatesToBounds) : this;
  }

  @Override
  public Type resolveLate() {
    return hasUnresolvedParts() ? mapParts(Type::resolveLate) : this;
  }

  @Override
  public void forEachTemplate(Variance position, BiConsumer<Template, Variance> action) {
    if (hasUnresolvedParts()) {
      mapPositioned(
          position,
          (part, variance) -> {
            part.forEachTemplate(variance, action);
            return part;
          });
    }
  }

  @Override
  public final List<String> getReferencedClasses() {
    List<String> names = new ArrayList<>();
    addReferencedClasses(names);
    return names;
  }

  private void addReferencedClasses(List<String> names) {
    String name = namedClass();
    if (name != null) {
      names.add(name);
    }
    mapParts(
        part -> {
          ((BaseType) part).addReferencedClasses(names);
          return part;
        });
  }

  @Override
  public final String describe(Verbosity verbosity) {
    return print(Style.of(verbosity));
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof BaseType that
            && getClass() == that.getClass()
            && hashCode() == that.hashCode()
            && sameAs(that));
  }

  @Override
  public final int hashCode() {
    int known = hash;
    if (known == 0) {
      known = computeHash();
      hash = known;
    }
    return known;
  }

  @Override
  public final String toString() {
    return print(Style.PRECISE);
  }
}
