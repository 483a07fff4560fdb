package dev.howdah.types.internal.scalar;

import static dev.howdah.types.Trinary.MAYBE;
import static dev.howdah.types.Trinary.NO;
import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.ERROR;
import static dev.howdah.types.Types.FLOAT;
import static dev.howdah.types.Types.INT;
import static dev.howdah.types.Types.NEVER;
import static dev.howdah.types.Types.NON_EMPTY_STRING;
import static dev.howdah.types.Types.NUMBER;
import static dev.howdah.types.Types.OBJECT;
import static dev.howdah.types.Types.STRING;
import static dev.howdah.types.Types.constantString;
import static dev.howdah.types.Types.intersect;
import static dev.howdah.types.Types.remove;
import static dev.howdah.types.Types.union;

import dev.howdah.types.Precision;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Variance;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Identity;
import dev.howdah.types.internal.base.MixedType;
import dev.howdah.types.internal.base.Style;
import dev.howdah.types.internal.generic.TemplateType;
import dev.howdah.types.internal.object.InstanceType;
import dev.howdah.types.internal.object.ObjectType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Strings with any set of refinements, which print as an intersection. */
public final class StringType extends TextType {
  public static final int NON_EMPTY = 1;
  public static final int NON_FALSY = 2;
  public static final int NUMERIC = 4;
  public static final int LITERAL = 8;
  public static final int LOWERCASE = 16;
  public static final int UPPERCASE = 32;
  public static final int CLASS_NAME = 64;

  private final int refinements;
  private final boolean takesStringable;
  private final @Nullable Type named;

  private StringType(int refinements, @Nullable Type named) {
    this(refinements, named, false);
  }

  private StringType(int refinements, @Nullable Type named, boolean takesStringable) {
    this.takesStringable = takesStringable;
    int implied = (refinements & CLASS_NAME) != 0 ? refinements | NON_FALSY : refinements;
    this.refinements = (implied & NON_FALSY) != 0 ? implied | NON_EMPTY : implied;
    this.named = named;
  }

  public static Type of(int refinements) {
    return new StringType(refinements, null);
  }

  public static Type takingStringable() {
    return new StringType(0, null, true);
  }

  public static Type naming(Type object) {
    return new StringType(CLASS_NAME, ObjectType.inexact(object));
  }

  /** The {@code T} of {@code class-string<T>}. */
  public @Nullable Type named() {
    return named;
  }

  public int refinements() {
    return refinements;
  }

  private boolean marked(int refinement) {
    return (refinements & refinement) != 0;
  }

  @Override
  Trinary has(int refinement) {
    // A numeric string is never empty, but prints as non-empty only when that was stated too.
    if (marked(refinement) || (refinement == NON_EMPTY && marked(NUMERIC))) {
      return YES;
    }
    return (refinement == NUMERIC && marked(CLASS_NAME))
            || (refinement == CLASS_NAME && marked(NUMERIC))
        ? NO
        : MAYBE;
  }

  private Trinary refinementsOf(TextType text) {
    Trinary all = YES;
    for (int rest = refinements; rest != 0 && !all.no(); rest &= rest - 1) {
      all = all.and(text.has(Integer.lowestOneBit(rest)));
    }
    return all;
  }

  @Override
  public Verdict covers(BaseType other) {
    if (!(other instanceof TextType text)) {
      return Verdict.NO;
    }
    Verdict refined = Verdict.of(refinementsOf(text));
    if (named != null && text.isUnit() && text.isClassString().no()) {
      // The class may exist when the code runs, although the analysis does not know it.
      return Verdict.MAYBE;
    }
    if (named == null || refined.no()) {
      return refined;
    }
    Type wanted = text.isUnit() ? upperBound(named) : named;
    return refined.and(
        wanted.isMixed() ? Verdict.YES : wanted.isSuperTypeOf(text.getClassStringObjectType()));
  }

  private static Type upperBound(Type object) {
    return object instanceof TemplateType template ? template.bound() : object.withoutStatic();
  }

  /**
   * Unlike any other type, a literal string does not trust {@code mixed}: it guards against input.
   */
  @Override
  public Verdict admits(BaseType other, boolean strictTypes) {
    if (other.isIntersection() && other.isString().and(other.isCallable()).yes()) {
      // The name of something callable is never falsy.
      return super.admits((BaseType) intersect(other, Types.NON_FALSY_STRING), strictTypes);
    }
    return marked(LITERAL) && other instanceof MixedType
        ? Verdict.NO
        : super.admits(other, strictTypes);
  }

  @Override
  public Verdict takes(BaseType other, boolean strictTypes) {
    if (!(other instanceof TextType text)) {
      return Verdict.of(
          refinements == 0
              && (!strictTypes || takesStringable)
              && other instanceof InstanceType
              && other.hasMethod("__toString").yes());
    }
    Verdict refined = Verdict.of(refinementsOf(text));
    return named == null || !refined.yes()
        ? refined
        : named.accepts(text.getClassStringObjectType(), strictTypes);
  }

  public Type meet(StringType other) {
    int both = refinements | other.refinements;
    if ((both & NUMERIC) != 0 && (both & CLASS_NAME) != 0) {
      return NEVER;
    }
    Type object =
        named == null ? other.named : other.named == null ? named : intersect(named, other.named);
    if (object != null && object.isNever()) {
      return NEVER;
    }
    return both == refinements && Objects.equals(object, named)
        ? this
        : new StringType(both, object);
  }

  @Override
  public Type without(BaseType other) {
    String value = other.stringValue();
    if (value == null) {
      return other.equals(NON_EMPTY_STRING) ? constantString("") : this;
    }
    if (value.isEmpty()) {
      return new StringType(refinements | NON_EMPTY, named);
    }
    if (value.equals("0") && has(NON_EMPTY).yes()) {
      return new StringType(refinements | NON_FALSY, named);
    }
    if (named != null
        && other.getClassStringObjectType() instanceof ObjectType object
        && object.isFinal()) {
      Type rest = remove(named, object);
      return rest.isNever()
          ? rest
          : rest.getSubtractedType() != null ? this : new StringType(refinements, rest);
    }
    return this;
  }

  /** The union with {@code ''} or {@code '0'}, when that only takes a refinement away. */
  public @Nullable Type widenedBy(String value) {
    int cases = refinements & (LOWERCASE | UPPERCASE);
    int rest = refinements & ~cases;
    if (value.isEmpty() && (rest == NON_EMPTY || rest == (NON_EMPTY | NON_FALSY))) {
      return of(cases);
    }
    return value.equals("0") && rest == (NON_EMPTY | NON_FALSY) ? of(cases | NON_EMPTY) : null;
  }

  @Override
  public Trinary isCallable() {
    return marked(NUMERIC) ? NO : MAYBE;
  }

  @Override
  public Type getClassStringObjectType() {
    return named != null ? named : marked(NUMERIC) ? ERROR : OBJECT;
  }

  @Override
  public Trinary hasOffsetValueType(Type offset) {
    return offset.isInteger().and(MAYBE);
  }

  @Override
  public Type getOffsetValueType(Type offset) {
    return hasOffsetValueType(offset).no()
        ? ERROR
        : of(NON_EMPTY | (refinements & (LOWERCASE | UPPERCASE)));
  }

  @Override
  public Type toNumber() {
    return marked(NUMERIC) ? NUMBER : ERROR;
  }

  @Override
  public Type toInteger() {
    return INT;
  }

  @Override
  public Type toFloat() {
    return FLOAT;
  }

  @Override
  public Type toArrayKey() {
    return marked(NUMERIC) ? union(INT, this) : this;
  }

  @Override
  public Type generalize(Precision precision) {
    return marked(CLASS_NAME) ? new StringType(CLASS_NAME, named) : STRING;
  }

  @Override
  public Type mapParts(UnaryOperator<Type> mapper) {
    if (named == null) {
      return this;
    }
    Type mapped = mapper.apply(named);
    return Identity.same(mapped, named)
        ? this
        : new StringType(refinements, ObjectType.inexact(mapped));
  }

  @Override
  public Type mapPositioned(Variance position, BiFunction<Type, Variance, Type> mapper) {
    return super.mapPositioned(position.compose(Variance.COVARIANT), mapper);
  }

  /** The name without refinements. */
  public String baseName(Style style) {
    return named != null
        ? "class-string<" + style.print(named) + ">"
        : marked(CLASS_NAME) ? "class-string" : "string";
  }

  /** The names of the refinements that this style shows, in order. */
  public List<String> refinementNames(Style style) {
    List<String> names = new ArrayList<>();
    if (style == Style.TYPE_ONLY) {
      return names;
    }
    boolean cases = style != Style.VALUE;
    if (marked(LITERAL)) {
      names.add("literal-string");
    }
    if (marked(LOWERCASE) && cases) {
      names.add("lowercase-string");
    }
    if (marked(NON_EMPTY) && !marked(NON_FALSY)) {
      names.add("non-empty-string");
    }
    if (marked(NON_FALSY) && !marked(CLASS_NAME)) {
      names.add("non-falsy-string");
    }
    if (marked(NUMERIC)) {
      names.add("numeric-string");
    }
    if (marked(UPPERCASE) && cases) {
      names.add("uppercase-string");
    }
    return names;
  }

  @Override
  public String print(Style style) {
    List<String> names = refinementNames(style);
    if (names.isEmpty() || marked(CLASS_NAME)) {
      names.add(0, baseName(style));
    }
    return String.join("&", names);
  }

  @Override
  public int computeHash() {
    return 1009 + refinements + 131 * Objects.hashCode(named);
  }

  @Override
  public boolean sameAs(BaseType other) {
    return other instanceof StringType that
        && refinements == that.refinements
        && takesStringable == that.takesStringable
        && Objects.equals(named, that.named);
  }

  @Override
  public boolean isRefined(Style style) {
    return !refinementNames(style).isEmpty();
  }
}
