package dev.howdah.types.internal.object;

import static dev.howdah.types.Trinary.MAYBE;
import static dev.howdah.types.Trinary.NO;
import static dev.howdah.types.Trinary.YES;

import dev.howdah.types.ClassInfo;
import dev.howdah.types.ClassInstance;
import dev.howdah.types.Template;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Variance;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Exclusions;
import dev.howdah.types.internal.base.MixedType;
import dev.howdah.types.internal.base.Relation;
import dev.howdah.types.internal.generic.Instances;

/** Subtyping of classes, with the variance of their type arguments. */
final class ObjectRelations {
  private ObjectRelations() {}

  static Verdict covers(ObjectType type, BaseType other) {
    if (other instanceof UnnamedTraversable traversable) {
      return covers(type, traversable.named(type.handle()));
    }
    if (!(other instanceof ClassBackedType that)) {
      Type excluded = other.getSubtractedType();
      return other instanceof InstanceType
              && (excluded == null || !excluded.isSuperTypeOf(type).yes())
          ? Verdict.MAYBE
          : Verdict.NO;
    }
    Verdict named = Verdict.of(byName(type, that));
    if (named.no()
        || (named.maybe()
            && that.getSubtractedType() != null
            && that.getSubtractedType().isSuperTypeOf(type).yes())) {
      return Verdict.NO;
    }
    return named
        .and(Exclusions.spares(type.getSubtractedType(), that))
        .and(named.yes() ? byArguments(type, that, Relation.SUBTYPING) : named);
  }

  static Verdict takes(ObjectType type, BaseType other) {
    if (other instanceof UnnamedTraversable traversable) {
      return takes(type, traversable.named(type.handle()));
    }
    if (!(other instanceof ClassBackedType that)) {
      return other instanceof InstanceType ? Verdict.MAYBE : Verdict.NO;
    }
    if (!type.handle().key().equals(that.handle().key())) {
      ClassInfo ours = type.info();
      ClassInfo theirs = that.info();
      if (ours == null || theirs == null || !theirs.is(ours.handle().key())) {
        // Only the levels that report maybes object to a wider class where a generic one is
        // declared.
        return !type.arguments().isEmpty() && byName(type, that).maybe()
            ? Verdict.MAYBE
            : Verdict.NO;
      }
    }
    return byArguments(type, that, Relation.ACCEPTANCE);
  }

  private static Trinary byName(ObjectType type, ClassBackedType other) {
    if (type.handle().key().equals(other.handle().key())) {
      return YES;
    }
    ClassInfo ours = type.info();
    ClassInfo theirs = other.info();
    if (ours == null || theirs == null) {
      return MAYBE;
    }
    if (ours.isTrait() || theirs.isTrait()) {
      return NO;
    }
    if (theirs.is(ours.handle().key())) {
      return YES;
    }
    boolean oursFinal = type.isExact() || ours.isFinalByKeyword() || ours.isEnum();
    boolean theirsFinal =
        (other instanceof ObjectType object && object.isExact())
            || theirs.isFinalByKeyword()
            || theirs.isEnum();
    if (ours.is(theirs.handle().key())) {
      return theirsFinal ? NO : MAYBE;
    }
    return (ours.isInterface() && !theirsFinal) || (theirs.isInterface() && !oursFinal)
        ? MAYBE
        : NO;
  }

  private static Verdict byArguments(ObjectType type, ClassBackedType other, Relation relation) {
    ClassInfo info = type.arguments().isEmpty() ? null : type.info();
    ClassInstance instance = info == null ? null : other.instance();
    ClassInstance given =
        info == null || instance == null
            ? null
            : Instances.ancestor(instance, info.handle().key(), other);
    if (given == null) {
      return Verdict.YES;
    }
    if (given.typeArguments().isEmpty()) {
      return relation == Relation.ACCEPTANCE ? Verdict.YES : Verdict.MAYBE;
    }
    int count =
        Math.min(
            given.info().templates().size(),
            Math.min(type.arguments().size(), given.typeArguments().size()));
    Verdict all = Verdict.YES;
    for (int i = 0; i < count && !all.no(); i++) {
      all = all.and(argumentAt(i, type, given));
    }
    return all;
  }

  /**
   * A projection on the declared side overrides the template's variance; one that is given must fit
   * that.
   */
  private static Verdict argumentAt(int position, ObjectType type, ClassInstance given) {
    Template template = given.info().templates().get(position);
    Variance ours = Instances.variance(type.variances(), position);
    Variance theirs = Instances.variance(given.variances(), position);
    Variance effective = ours == Variance.INVARIANT ? template.variance() : ours;
    boolean projectionFits =
        theirs == Variance.INVARIANT || theirs == effective || effective == Variance.BIVARIANT;
    return argument(
            template,
            effective,
            type.arguments().get(position),
            given.typeArguments().get(position))
        .and(Verdict.of(projectionFits));
  }

  private static Verdict argument(Template template, Variance variance, Type ours, Type theirs) {
    if (theirs.isNever() || isAnything(ours) || isAnything(theirs)) {
      return Verdict.YES;
    }
    if ((ours.isBenevolent() && !ours.isSuperTypeOf(theirs).no())
        || (theirs.isBenevolent() && !theirs.isSuperTypeOf(ours).no())) {
      return Verdict.YES;
    }
    return switch (variance) {
      case COVARIANT -> ours.isSuperTypeOf(theirs);
      case CONTRAVARIANT -> theirs.isSuperTypeOf(ours);
      case BIVARIANT, STATIC -> Verdict.YES;
      case INVARIANT -> invariant(template, ours, theirs);
    };
  }

  private static boolean isAnything(Type type) {
    return type instanceof MixedType;
  }

  private static Verdict invariant(Template template, Type ours, Type theirs) {
    if (!ours.isSuperTypeOf(theirs).yes()) {
      return Verdict.NO;
    }
    return theirs.isSuperTypeOf(ours).yes()
        ? Verdict.YES
        : Verdict.NO.because(
            () ->
                "The template "
                    + template.name()
                    + " of "
                    + template.owner().describe()
                    + " is invariant, so a subtype does not fit.");
  }
}
