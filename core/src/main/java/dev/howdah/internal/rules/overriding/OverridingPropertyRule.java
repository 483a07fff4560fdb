package dev.howdah.internal.rules.overriding;

import dev.howdah.event.InProperty;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.scope.Scope;
import org.jspecify.annotations.Nullable;

/** A property can stand in for the one that it redeclares. */
final class OverridingPropertyRule extends GatheringRule<InProperty> {
  private final int phpVersion;
  private final boolean demandsAttribute;
  private final PropertyVarianceCheck types;

  OverridingPropertyRule(RuleContext context) {
    super(
        InProperty.class,
        0,
        "property.static",
        "property.nonStatic",
        "property.readWrite",
        "property.readOnly",
        "property.notReadable",
        "property.notWritable",
        "property.visibility",
        "property.parentPropertyFinal",
        "property.parentPropertyFinalByPhpDoc",
        "property.override",
        "property.missingOverride",
        "property.missingNativeType",
        "property.extraNativeType",
        "property.nativeType",
        "property.phpDocType");
    phpVersion = context.phpVersion();
    demandsAttribute = phpVersion >= 80500 && context.flag("checkMissingOverridePropertyAttribute");
    types = new PropertyVarianceCheck(context);
  }

  @Override
  protected void check(InProperty declaration, Scope scope, Complaints complaints) {
    PropertyReflection own = declaration.reflection();
    PropertyReflection inherited = findInherited(own);
    if (inherited == null) {
      if (phpVersion >= 80500 && own.hasAttribute("Override")) {
        complaints.fatal(
            "property.override",
            "Property "
                + Naming.property(own)
                + " has #[\\Override] attribute but does not override any property.");
      }
      return;
    }
    if (demandsAttribute && scope.getTraitReflection() == null && !own.hasAttribute("Override")) {
      complaints.add(
          "property.missingOverride",
          "Property "
              + Naming.property(own)
              + " overrides property "
              + Naming.property(inherited)
              + " but is missing the #[\\Override] attribute.");
    }
    if (own.isStatic() != inherited.isStatic()) {
      OverridingWords.reportStatic(
          "property", own.isStatic(), Naming.property(own), Naming.property(inherited), complaints);
    }
    checkAccess(own, inherited, complaints);
    OverridingWords.checkVisibility(
        "property.visibility",
        "property",
        own.visibility(),
        () -> Naming.property(own),
        inherited.visibility(),
        () -> Naming.property(inherited),
        complaints);
    if (inherited.isFinal()) {
      OverridingWords.reportFinal(
          "property", inherited, Naming.property(own), Naming.property(inherited), complaints);
    }
    types.check(own, inherited, complaints);
  }

  private static void checkAccess(
      PropertyReflection own, PropertyReflection inherited, Complaints complaints) {
    if (inherited.isReadOnly() && !own.isReadOnly()) {
      complaints.fatal(
          "property.readWrite",
          "Readwrite property "
              + Naming.property(own)
              + " overrides readonly property "
              + Naming.property(inherited)
              + ".");
    } else if (own.isReadOnly() && !inherited.isReadOnly() && inherited.isWritable()) {
      complaints.fatal(
          "property.readOnly",
          "Readonly property "
              + Naming.property(own)
              + " overrides readwrite property "
              + Naming.property(inherited)
              + ".");
    }
    if (inherited.isReadable() && !own.isReadable()) {
      complaints.fatal("property.notReadable", alsoHasToBe("readable", own, inherited));
    }
    if (inherited.isWritable() && !own.isWritable()) {
      complaints.fatal("property.notWritable", alsoHasToBe("writable", own, inherited));
    }
  }

  private static String alsoHasToBe(
      String quality, PropertyReflection own, PropertyReflection inherited) {
    return "Property "
        + Naming.property(own)
        + " overriding "
        + quality
        + " property "
        + Naming.property(inherited)
        + " also has to be "
        + quality
        + ".";
  }

  private static @Nullable PropertyReflection findInherited(PropertyReflection own) {
    ClassReflection parent = own.declaringClass().parent();
    PropertyReflection inherited = parent == null ? null : parent.findNativeProperty(own.name());
    if (inherited != null && !inherited.isPrivate()) {
      return inherited;
    }
    for (ClassReflection implemented : own.declaringClass().interfaces()) {
      PropertyReflection required =
          implemented.isBuiltin() ? null : implemented.findNativeProperty(own.name());
      if (required != null) {
        return required;
      }
    }
    return null;
  }
}
