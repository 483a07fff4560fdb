package dev.howdah.internal.rules.generics;

import dev.howdah.internal.common.QualifiedNames;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.declared.MissingTypeCheck;
import dev.howdah.internal.rules.support.declared.TypeArgumentCheck;
import dev.howdah.internal.rules.support.declared.TypeParts;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.Name;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.types.ClassInstance;
import dev.howdah.types.Type;
import dev.howdah.types.Variance;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Matches {@code @extends}, {@code @implements} and {@code @use} tags with the ancestors that a
 * declaration names.
 */
final class GenericAncestorsCheck {
  /** One way to have ancestors, with the words that messages use for it. */
  enum Relation {
    CLASS_EXTENDS("@extends", "extends", "extended", "does not extend any class", " "),
    IMPLEMENTS(
        "@implements", "implements", "implemented", "does not implement any interface", ": "),
    INTERFACE_EXTENDS("@extends", "extends", "extended", "does not extend any interface", ": "),
    INTERFACE_IMPLEMENTS(
        "@implements",
        "implements",
        "implemented",
        "can not implement any interface, must extend from it",
        ": "),
    ENUM_EXTENDS("@extends", "extends", "extended", "cannot extend anything", " "),
    USES("@use", "uses", "used", "does not use any trait", " ");

    private final String tag;
    private final String verb;
    private final String participle;
    private final String lack;
    private final String beforeList;

    Relation(String tag, String verb, String participle, String lack, String beforeList) {
      this.tag = tag;
      this.verb = verb;
      this.participle = participle;
      this.lack = lack;
      this.beforeList = beforeList;
    }
  }

  private final ReflectionProvider reflection;
  private final MissingTypeCheck missing;
  private final boolean checksMissing;

  GenericAncestorsCheck(RuleContext context) {
    reflection = context.reflection();
    missing = new MissingTypeCheck(context);
    checksMissing = context.flag("checkMissingTypehints");
  }

  static RuleMetadata metadata() {
    return RuleMetadata.level(
            2,
            "generics.notCompatible",
            "generics.noParent",
            "generics.wrongParent",
            "generics.trait",
            "generics.unresolvable",
            "generics.variance",
            "generics.callSiteVarianceNotAllowed",
            "class.notFound",
            "missingType.generics")
        .and(TypeArgumentCheck.IDENTIFIERS);
  }

  void check(
      ClassReflection owner,
      Relation relation,
      List<Name> names,
      List<Type> tagged,
      Complaints complaints) {
    for (Type type : tagged) {
      String name = taggedClass(type);
      if (name == null) {
        complaints.add(
            "generics.notCompatible",
            Naming.title(owner)
                + " "
                + relation.tag
                + " tag contains incompatible type "
                + Naming.type(type)
                + ".");
      } else if (names.isEmpty()) {
        complaints.add(
            "generics.noParent",
            Naming.title(owner) + " has " + relation.tag + " tag, but " + relation.lack + ".");
      } else if (names.stream().noneMatch(written -> sameClass(written, name))) {
        reportWrongParent(owner, relation, name, names, complaints);
      } else {
        checkArguments(owner, relation, type, name, complaints);
      }
    }
    if (checksMissing) {
      checkUntagged(owner, relation, names, tagged, complaints);
    }
  }

  private void checkUntagged(
      ClassReflection owner,
      Relation relation,
      List<Name> names,
      List<Type> tagged,
      Complaints complaints) {
    for (Name name : names) {
      ClassReflection ancestor = reflection.findClass(name.resolved());
      if (ancestor != null
          && missing.needsArguments(ancestor)
          && tagged.stream().noneMatch(type -> sameClass(name, taggedClass(type)))) {
        complaints
            .add(
                "missingType.generics",
                Naming.title(owner)
                    + " "
                    + relation.verb
                    + " generic "
                    + Naming.kindAndName(ancestor)
                    + " but does not specify its types: "
                    + MissingTypeCheck.templateList(ancestor))
            .range(name)
            .tip("State them in a " + relation.tag + " tag.");
      }
    }
  }

  private static @Nullable String taggedClass(Type type) {
    List<String> names = type.getObjectClassNames();
    ClassInstance known = TypeParts.instance(type);
    boolean isGeneric = known == null || !known.typeArguments().isEmpty();
    return isGeneric && names.size() == 1 && type.intersectionMembers().size() == 1
        ? names.get(0)
        : null;
  }

  private static boolean sameClass(Name written, @Nullable String name) {
    return name != null && QualifiedNames.equalIgnoringCase(written.resolved(), name);
  }

  private static void reportWrongParent(
      ClassReflection owner,
      Relation relation,
      String described,
      List<Name> names,
      Complaints complaints) {
    StringJoiner list =
        new StringJoiner(", ", relation.beforeList, relation.beforeList.isBlank() ? "." : "");
    names.forEach(name -> list.add(name.resolved()));
    complaints.add(
        "generics.wrongParent",
        "The "
            + relation.tag
            + " tag of "
            + Naming.kindAndName(owner)
            + " describes "
            + described
            + " but the "
            + owner.kind().keyword()
            + " "
            + relation.verb
            + list);
  }

  private void checkArguments(
      ClassReflection owner, Relation relation, Type type, String name, Complaints complaints) {
    String place = "PHPDoc tag " + relation.tag;
    TypeArgumentCheck.check(type, () -> place, complaints);
    for (String referenced : type.getReferencedClasses()) {
      ClassReflection found = reflection.findClass(referenced);
      if (found == null || (found.isTrait() && !referenced.equals(name))) {
        complaints.add(
            found == null ? "class.notFound" : "generics.trait",
            place + " has invalid type " + referenced + ".");
      }
    }
    if (TypeParts.isUnresolvable(type)) {
      complaints.add(
          "generics.unresolvable",
          Naming.title(owner) + " " + relation.tag + " tag contains unresolvable type.");
    }
    VariancePositions.check(
        type,
        Variance.STATIC,
        () ->
            relation.participle + " type " + Naming.type(type) + " of " + Naming.kindAndName(owner),
        complaints);
    ClassInstance instance = TypeParts.instance(type);
    for (int i = 0; instance != null && i < instance.variances().size(); i++) {
      if (instance.variances().get(i) != Variance.INVARIANT) {
        complaints.add(
            "generics.callSiteVarianceNotAllowed",
            "Call-site variance annotation of "
                + TypeArgumentCheck.projection(
                    instance.typeArguments().get(i), instance.variances().get(i))
                + " in generic type "
                + Naming.type(type)
                + " in "
                + place
                + " is not allowed.");
      }
    }
  }
}
