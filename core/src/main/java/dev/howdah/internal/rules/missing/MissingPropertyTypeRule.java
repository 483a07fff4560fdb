package dev.howdah.internal.rules.missing;

import dev.howdah.event.InProperty;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.declared.DeclaredSignatures;
import dev.howdah.internal.rules.support.declared.MissingTypeCheck;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;

/** Each property has a complete type. A promoted one is judged as a parameter. */
final class MissingPropertyTypeRule extends GatheringRule<InProperty> {
  private final MissingTypeCheck missing;

  MissingPropertyTypeRule(MissingTypeCheck missing) {
    super(
        InProperty.class,
        RuleMetadata.level(6, "missingType.property").and(MissingTypeCheck.IDENTIFIERS));
    this.missing = missing;
  }

  @Override
  protected void check(InProperty declaration, Scope scope, Complaints complaints) {
    if (declaration.isPromoted()) {
      return;
    }
    PropertyReflection property = declaration.reflection();
    MissingTypeCheck.Gaps gaps = missing.find(property.readableType());
    if (gaps != null) {
      String subject = "Property " + Naming.property(property);
      gaps.report(subject + " type has", subject + " with", "", complaints);
    } else if (DeclaredSignatures.isOmitted(property.readableType())) {
      complaints.add(
          "missingType.property",
          "Property " + Naming.property(property) + " has no type specified.");
    }
  }
}
