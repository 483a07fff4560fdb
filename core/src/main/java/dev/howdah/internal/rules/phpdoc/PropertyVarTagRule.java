package dev.howdah.internal.rules.phpdoc;

import dev.howdah.event.InProperty;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.declared.TemplateCheck;
import dev.howdah.internal.rules.support.declared.TypeArgumentCheck;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import java.util.function.Supplier;

/** The PHPDoc type that a property states itself agrees with its native type. */
final class PropertyVarTagRule extends GatheringRule<InProperty> {
  private final TemplateCheck templates;

  PropertyVarTagRule(RuleContext context) {
    super(
        InProperty.class,
        RuleMetadata.level(2, "property.unresolvableType", "property.phpDocType")
            .and(TemplateCheck.identifiers("callable.shadowTemplate")));
    templates = new TemplateCheck(context);
  }

  @Override
  protected void check(InProperty declaration, Scope scope, Complaints complaints) {
    PropertyReflection property = declaration.reflection();
    Type type = property.phpDocType();
    if (type == null || (!declaration.isPromoted() && property.doc().varTypes().isEmpty())) {
      return;
    }
    Supplier<String> place =
        () ->
            (declaration.isPromoted() ? "PHPDoc type" : "PHPDoc tag @var")
                + " for property "
                + Naming.property(property);
    if (!TagTypeCheck.reportsUnresolvable(type, "property", place, complaints)) {
      TagTypeCheck.checkAgainstNative(type, property.nativeType(), "property", place, complaints);
    }
    if (!declaration.isPromoted()) {
      templates.checkCallables(
          type, () -> "@var", declaration.node(), scope.getDocScope(), complaints);
    }
    TypeArgumentCheck.check(type, place, complaints);
  }
}
