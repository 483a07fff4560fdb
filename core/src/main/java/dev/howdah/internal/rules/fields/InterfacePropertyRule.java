package dev.howdah.internal.rules.fields;

import dev.howdah.event.InProperty;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.code.Hooks;
import dev.howdah.php.ast.Modifiers;
import dev.howdah.scope.Scope;

/** A property of an interface is public, and has hooks without bodies. */
final class InterfacePropertyRule extends GatheringRule<InProperty> {
  private final int phpVersion;

  InterfacePropertyRule(RuleContext context) {
    super(
        InProperty.class,
        0,
        "property.inInterface",
        "property.nonHookedInInterface",
        "property.nonPublicInInterface",
        "property.readOnlyInInterface",
        "property.hookedStatic",
        "property.abstractInInterface",
        "property.finalInInterface",
        "property.abstractFinalHook",
        "property.hookBodyInInterface");
    phpVersion = context.phpVersion();
  }

  @Override
  protected void check(InProperty property, Scope scope, Complaints complaints) {
    if (!property.reflection().declaringClass().isInterface()) {
      return;
    }
    Modifiers modifiers = property.modifiers();
    if (phpVersion < 80400) {
      complaints.fatal(
          "property.inInterface", "Interfaces can include properties only on PHP 8.4 and later.");
    } else if (property.hooks().isEmpty()) {
      complaints.fatal(
          "property.nonHookedInInterface", "Interfaces can only include hooked properties.");
    } else if (!modifiers.isPublic()) {
      complaints.fatal(
          "property.nonPublicInInterface", "Interfaces cannot include non-public properties.");
    } else if (modifiers.isReadOnly()) {
      complaints.fatal(
          "property.readOnlyInInterface", "Interfaces cannot include readonly hooked properties.");
    } else if (modifiers.isStatic()) {
      complaints.fatal("property.hookedStatic", "Hooked properties cannot be static.");
    } else if (modifiers.isAbstract()) {
      complaints.fatal(
          "property.abstractInInterface", "Property in interface cannot be explicitly abstract.");
    } else if (modifiers.isFinal()) {
      complaints.fatal("property.finalInInterface", "Interfaces cannot include final properties.");
    } else if (Hooks.any(property, hook -> hook.modifiers().isFinal())) {
      complaints.fatal(
          "property.abstractFinalHook", "Property hook cannot be both abstract and final.");
    } else if (Hooks.any(property, Hooks::hasBody)) {
      complaints.fatal(
          "property.hookBodyInInterface", "Interfaces cannot include property hooks with bodies.");
    }
  }
}
