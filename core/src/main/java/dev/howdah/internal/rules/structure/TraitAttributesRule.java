package dev.howdah.internal.rules.structure;

import dev.howdah.event.InTrait;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.php.ast.Attribute;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.scope.Scope;

/** The attributes of a trait, checked for each class that uses it. */
final class TraitAttributesRule extends GatheringRule<InTrait> {
  private final AttributeCheck attributes;
  private final int phpVersion;

  TraitAttributesRule(AttributeCheck attributes, RuleContext context) {
    super(
        InTrait.class,
        AttributeCheck.metadata("trait.allowDynamicProperties", "trait.deprecatedAttribute"));
    this.attributes = attributes;
    phpVersion = context.phpVersion();
  }

  @Override
  protected void check(InTrait declaration, Scope scope, Complaints complaints) {
    ClassDecl node = declaration.node();
    if (node.attributes().isEmpty()) {
      return;
    }
    Attribute deprecated = AttributeCheck.find(node, "deprecated");
    if (deprecated != null && phpVersion < 80500) {
      complaints
          .marking(deprecated)
          .fatal(
              "trait.deprecatedAttribute",
              "Attribute class Deprecated can be used with traits only on PHP 8.5 and later.");
      return;
    }
    attributes.check(node, AttributeCheck.Target.CLASS, scope, complaints);
    Attribute dynamic = AttributeCheck.find(node, "allowdynamicproperties");
    if (dynamic != null) {
      complaints
          .marking(dynamic)
          .fatal(
              "trait.allowDynamicProperties",
              "Attribute class AllowDynamicProperties cannot be used with trait.");
    }
  }
}
