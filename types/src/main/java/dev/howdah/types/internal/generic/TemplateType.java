package dev.howdah.types.internal.generic;

import static dev.howdah.types.Types.ARRAY_KEY;
import static dev.howdah.types.Types.EXPLICIT_MIXED;
import static dev.howdah.types.Types.remove;

import dev.howdah.types.Template;
import dev.howdah.types.TemplateOwner;
import dev.howdah.types.Type;
import dev.howdah.types.Variance;
import dev.howdah.types.Verbosity;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Compound;
import dev.howdah.types.internal.base.Identity;
import dev.howdah.types.internal.base.MixedType;
import dev.howdah.types.internal.base.StandInType;
import dev.howdah.types.internal.base.Style;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A type parameter, which behaves as some unknown subtype of its bound. */
public final class TemplateType extends StandInType implements Template, Compound {
  private final TemplateOwner owner;
  private final String name;
  private final Type bound;
  private final Variance variance;
  private final @Nullable Type defaultType;
  private final boolean argument;

  public TemplateType(
      TemplateOwner owner,
      String name,
      Type bound,
      Variance variance,
      @Nullable Type defaultType,
      boolean argument) {
    this.owner = owner;
    this.name = name;
    this.bound = isOmitted(bound) ? EXPLICIT_MIXED : bound;
    this.variance = variance;
    this.defaultType = defaultType;
    this.argument = argument;
  }

  /** Whether two are one declaration, however each has been narrowed. */
  public static boolean areSame(Template a, Template b) {
    return a.name().equals(b.name()) && a.owner().equals(b.owner());
  }

  Type asArgument() {
    return argument ? this : new TemplateType(owner, name, bound, variance, defaultType, true);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public TemplateOwner owner() {
    return owner;
  }

  @Override
  public Type bound() {
    return bound;
  }

  @Override
  public @Nullable Type defaultType() {
    return defaultType;
  }

  @Override
  public Variance variance() {
    return variance;
  }

  @Override
  public boolean isArgument() {
    return argument;
  }

  @Override
  public Type type() {
    return this;
  }

  @Override
  public Type target() {
    return bound;
  }

  @Override
  public Type withBound(Type changed) {
    return changed.isNever()
        ? changed
        : changed.equals(bound)
            ? this
            : new TemplateType(owner, name, changed, variance, defaultType, argument);
  }

  @Override
  public Verdict contains(BaseType other) {
    return other instanceof Compound compound
        ? compound.isSubTypeOf(this)
        : bound.isSuperTypeOf(other).and(Verdict.MAYBE);
  }

  @Override
  public Verdict isSubTypeOf(BaseType other) {
    if (!(other instanceof TemplateType that)) {
      return other.isSuperTypeOf(bound);
    }
    if (areSame(this, that)) {
      return that.bound.isSuperTypeOf(bound);
    }
    return bound instanceof TemplateType || ((BaseType) bound).isIntersection()
        ? that.isSuperTypeOf(bound)
        : that.bound.isSuperTypeOf(bound).and(Verdict.MAYBE);
  }

  @Override
  public Verdict admits(BaseType other, boolean strictTypes) {
    if (!argument) {
      return bound.accepts(other, strictTypes);
    }
    if (other instanceof Compound compound && !other.isStatic()) {
      return compound.isAcceptedBy(this, strictTypes);
    }
    Verdict fits = bound.accepts(other, strictTypes);
    return fits.no()
        ? fits
        : Verdict.MAYBE.because(
            () ->
                "The caller decides what "
                    + name
                    + " is, and it need not be "
                    + other.describe(Verbosity.TYPE_ONLY)
                    + ".");
  }

  @Override
  public Verdict isAcceptedBy(BaseType other, boolean strictTypes) {
    if (other instanceof TemplateType same
        && areSame(this, same)
        && same.bound.isSuperTypeOf(bound).yes()) {
      return Verdict.YES;
    }
    if (!(other instanceof TemplateType that)
        || bound instanceof MixedType
        || bound instanceof TemplateType) {
      return other.accepts(bound, strictTypes);
    }
    return that.bound
        .accepts(bound, strictTypes)
        .and(areSame(this, that) ? Verdict.YES : Verdict.MAYBE);
  }

  @Override
  public Type without(BaseType other) {
    return other instanceof TemplateType ? this : withBound(remove(bound, other));
  }

  @Override
  public Type withSubtraction(@Nullable Type subtracted) {
    return withBound(((BaseType) bound).withSubtraction(subtracted));
  }

  @Override
  public @Nullable Type getSubtractedType() {
    return bound.getSubtractedType();
  }

  @Override
  public Template asTemplate() {
    return this;
  }

  @Override
  public boolean isMixed() {
    return bound.isMixed();
  }

  @Override
  public boolean isExplicitMixed() {
    return bound.isMixed();
  }

  @Override
  public boolean isUnion() {
    return bound.isUnion();
  }

  @Override
  public boolean isBenevolent() {
    return bound.isBenevolent();
  }

  @Override
  public List<Type> unionMembers() {
    return bound.isUnion() ? bound.unionMembers() : List.of(this);
  }

  @Override
  public Type toArrayKey() {
    return bound.isUnion() && ARRAY_KEY.isSuperTypeOf(bound).yes() ? this : super.toArrayKey();
  }

  @Override
  public Type mapParts(UnaryOperator<Type> mapper) {
    Type mappedBound = mapper.apply(bound);
    Type mappedDefault = defaultType == null ? null : mapper.apply(defaultType);
    return Identity.same(mappedBound, bound) && Identity.same(mappedDefault, defaultType)
        ? this
        : new TemplateType(owner, name, mappedBound, variance, mappedDefault, argument);
  }

  @Override
  public void forEachTemplate(Variance position, BiConsumer<Template, Variance> action) {
    action.accept(this, position);
  }

  public boolean isUnbounded() {
    return bound instanceof MixedType && bound.getSubtractedType() == null;
  }

  @Override
  public String print(Style style) {
    if (style == Style.DOC) {
      return name;
    }
    String text =
        name
            + (isUnbounded() ? "" : " of " + style.print(bound))
            + (defaultType == null ? "" : " = " + style.print(defaultType));
    return style == Style.PRECISE
        ? text + " (" + owner.describe() + (argument ? ", argument)" : ", parameter)")
        : text;
  }

  @Override
  public int computeHash() {
    return name.hashCode() + 31 * owner.hashCode() + 961 * bound.hashCode();
  }

  @Override
  public boolean sameAs(BaseType other) {
    return other instanceof TemplateType that
        && areSame(this, that)
        && argument == that.argument
        && bound.equals(that.bound);
  }

  @Override
  public Type templatesToBounds() {
    return bound.templatesToBounds();
  }
}
