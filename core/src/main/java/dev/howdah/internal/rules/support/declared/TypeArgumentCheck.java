package dev.howdah.internal.rules.support.declared;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.internal.rules.support.wording.Wording;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.types.ClassInstance;
import dev.howdah.types.Conditional;
import dev.howdah.types.Template;
import dev.howdah.types.TemplateMap;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Variance;
import dev.howdah.types.internal.rewriting.Substitutions;
import java.util.List;
import java.util.function.Supplier;

/** Checks the arguments of each generic class within a type against the templates of that class. */
public final class TypeArgumentCheck {
  public static final List<String> IDENTIFIERS =
      List.of(
          "generics.notGeneric",
          "generics.lessTypes",
          "generics.moreTypes",
          "generics.notSubtype",
          "generics.callSiteVarianceRedundant",
          "generics.callSiteVarianceConflict");

  private final Supplier<String> place;
  private final String role;
  private final Complaints complaints;

  private TypeArgumentCheck(Supplier<String> place, String role, Complaints complaints) {
    this.place = place;
    this.role = role;
    this.complaints = complaints;
  }

  /** Checks a type that stands in a place such as "PHPDoc tag @return". */
  public static void check(Type type, Supplier<String> place, Complaints complaints) {
    check(type, place, "", complaints);
  }

  /** Checks the "bound" or the "default" of a template; an empty role stands for any other type. */
  static void check(Type type, Supplier<String> place, String role, Complaints complaints) {
    new TypeArgumentCheck(place, role, complaints).walk(type);
  }

  private Type walk(Type type) {
    Conditional conditional = type.asConditional();
    Template subject = conditional == null ? null : conditional.subject().asTemplate();
    if (conditional != null && subject != null) {
      walk(conditional.target());
      walkBranch(conditional.ifTrue(), subject, conditional.target(), !conditional.isNegated());
      walkBranch(conditional.ifFalse(), subject, conditional.target(), conditional.isNegated());
      return type;
    }
    ClassInstance written = TypeParts.instance(type);
    if (written != null && !written.typeArguments().isEmpty() && !type.isThis()) {
      checkGeneric(type.templatesToBounds());
    }
    if (type.asTemplate() == null) {
      type.mapParts(this::walk);
    }
    return type;
  }

  /** Within a branch, the template that the condition is about is known to match it or not to. */
  private void walkBranch(Type branch, Template subject, Type target, boolean matches) {
    Type bound = subject.bound().templatesToBounds();
    Type narrowed =
        subject.withBound(matches ? Types.intersect(bound, target) : Types.remove(bound, target));
    walk(
        Substitutions.transform(
            branch,
            (part, recurse) -> part.equals(subject.type()) ? narrowed : recurse.apply(part)));
  }

  private void checkGeneric(Type type) {
    ClassInstance instance = TypeParts.instance(type);
    if (instance != null && instance.info() instanceof ClassReflection declaration) {
      checkCount(type, instance.typeArguments().size(), declaration);
      checkArguments(type, instance, declaration);
    }
  }

  private void checkCount(Type type, int given, ClassReflection declaration) {
    int count = declaration.templateCount();
    if (count == 0) {
      complaints.add(
          "generics.notGeneric",
          Wording.capitalize(placeWithRole())
              + " contains generic type "
              + Naming.type(type)
              + " but "
              + Naming.kindAndName(declaration)
              + " is not generic.");
    } else if (given > count) {
      complaints.add(
          "generics.moreTypes",
          subject(type)
              + " specifies "
              + given
              + " template types, but "
              + Naming.kindAndName(declaration)
              + " supports only "
              + count
              + ": "
              + MissingTypeCheck.templateList(declaration));
    } else if (given < MissingTypeCheck.requiredCount(declaration)) {
      complaints.add(
          "generics.lessTypes",
          subject(type)
              + " does not specify all template types of "
              + Naming.kindAndName(declaration)
              + ": "
              + MissingTypeCheck.templateList(declaration));
    }
  }

  private void checkArguments(Type type, ClassInstance instance, ClassReflection declaration) {
    List<Template> templates = declaration.templates();
    List<Type> arguments = instance.typeArguments();
    TemplateMap known = TemplateMap.EMPTY;
    for (int i = 0; i < templates.size() && i < arguments.size(); i++) {
      Template template = templates.get(i);
      Type argument = arguments.get(i);
      Variance variance =
          i < instance.variances().size() ? instance.variances().get(i) : Variance.INVARIANT;
      checkVariance(type, argument, variance, template, declaration);
      Type bound =
          template.bound().hasUnresolvedParts()
              ? Substitutions.templates(template.bound(), template.owner(), known)
              : template.bound();
      if (bound.templatesToBounds().isSuperTypeOf(argument).yes()) {
        known = known.with(template.name(), argument);
      } else if (variance != Variance.BIVARIANT) {
        complaints.add(
            "generics.notSubtype",
            "Type "
                + Naming.type(argument)
                + within(type)
                + " is not subtype of template type "
                + Naming.type(template.withBound(bound))
                + " of "
                + Naming.kindAndName(declaration)
                + ".");
      }
    }
  }

  private void checkVariance(
      Type type, Type argument, Variance variance, Template template, ClassReflection declaration) {
    if (variance == Variance.INVARIANT
        || variance == Variance.BIVARIANT
        || template.variance() == Variance.INVARIANT) {
      return;
    }
    String subject = "Call-site variance of " + projection(argument, variance) + within(type);
    String declared =
        "template type " + Naming.type(template.type()) + " of " + Naming.kindAndName(declaration);
    if (variance == template.variance()) {
      complaints.add(
          "generics.callSiteVarianceRedundant",
          subject + " is redundant, " + declared + " has the same variance.");
    } else {
      complaints.add(
          "generics.callSiteVarianceConflict",
          subject
              + " is in conflict with "
              + template.variance().describe()
              + " "
              + declared
              + ".");
    }
  }

  public static String projection(Type argument, Variance variance) {
    return variance == Variance.BIVARIANT ? "*" : variance.describe() + " " + Naming.type(argument);
  }

  private String placeWithRole() {
    return role.isEmpty() ? place.get() : place.get() + " " + role;
  }

  private String subject(Type type) {
    return role.isEmpty()
        ? "Generic type " + Naming.type(type) + " in " + place.get()
        : placeWithRole() + " has type " + Naming.type(type) + " which";
  }

  private String within(Type type) {
    return " in generic type "
        + Naming.type(type)
        + " in "
        + (role.equals("bound") ? place.get() : placeWithRole());
  }
}
