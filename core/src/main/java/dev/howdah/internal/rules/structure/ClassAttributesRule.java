package dev.howdah.internal.rules.structure;

import dev.howdah.event.InClass;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.Attribute;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.ClassKind;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.scope.Scope;

/** The attributes of a class, interface or enum. */
final class ClassAttributesRule extends GatheringRule<InClass> {
  private final AttributeCheck attributes;
  private final int phpVersion;

  ClassAttributesRule(AttributeCheck attributes, RuleContext context) {
    super(
        InClass.class,
        AttributeCheck.metadata(
            "class.allowDynamicPropertiesReadonly",
            "enum.allowDynamicProperties",
            "interface.allowDynamicProperties"));
    this.attributes = attributes;
    phpVersion = context.phpVersion();
  }

  @Override
  protected void check(InClass declaration, Scope scope, Complaints complaints) {
    ClassDecl node = declaration.node();
    if (node.attributes().isEmpty()) {
      return;
    }
    attributes.check(node, AttributeCheck.Target.CLASS, scope, complaints);
    ClassReflection type = declaration.reflection();
    Attribute dynamic = AttributeCheck.find(node, "allowdynamicproperties");
    String refusal = "Attribute class AllowDynamicProperties cannot be used with ";
    if (dynamic != null && type.kind() != ClassKind.CLASS) {
      complaints
          .marking(dynamic)
          .fatal(
              type.kind().keyword() + ".allowDynamicProperties",
              refusal + type.kind().keyword() + ".");
    } else if (dynamic != null && type.isReadOnly()) {
      complaints
          .marking(dynamic)
          .fatal("class.allowDynamicPropertiesReadonly", refusal + "readonly class.");
    }
    Attribute deprecated = AttributeCheck.find(node, "deprecated");
    if (deprecated != null && phpVersion >= 80500) {
      complaints
          .marking(deprecated)
          .fatal(
              "attribute.target",
              "Attribute class Deprecated cannot be used with " + Naming.kindAndName(type) + ".");
    }
  }
}
