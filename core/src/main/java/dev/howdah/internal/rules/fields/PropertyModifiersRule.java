package dev.howdah.internal.rules.fields;

import dev.howdah.event.InProperty;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.code.Hooks;
import dev.howdah.php.ast.ClassKind;
import dev.howdah.php.ast.Modifiers;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.scope.Scope;
import org.jspecify.annotations.Nullable;

/**
 * The modifiers and hooks of a class's property suit each other. As in PHP, the first fault counts.
 */
final class PropertyModifiersRule extends GatheringRule<InProperty> {
  private record Fault(String identifier, String message) {}

  private final int phpVersion;

  PropertyModifiersRule(RuleContext context) {
    super(
        InProperty.class,
        0,
        "property.final",
        "property.hooksNotSupported",
        "property.staticAsymmetricVisibility",
        "property.abstractNonHooked",
        "property.abstractWithoutAbstractHook",
        "property.abstract",
        "property.hookWithoutBody",
        "property.abstractPrivate",
        "property.finalPrivate",
        "property.finalPrivateHook",
        "property.abstractFinal",
        "property.hookReadOnly",
        "property.hookedStatic",
        "property.virtualDefault");
    phpVersion = context.phpVersion();
  }

  @Override
  protected void check(InProperty property, Scope scope, Complaints complaints) {
    ClassReflection owner = property.reflection().declaringClass();
    if (owner.kind() != ClassKind.CLASS) {
      return;
    }
    Fault fault = unsupported(property);
    if (fault == null && phpVersion >= 80400) {
      fault = ofAbstractness(property, owner);
      fault = fault != null ? fault : ofFinality(property);
      fault = fault != null ? fault : ofHooks(property);
    }
    if (fault != null) {
      complaints.fatal(fault.identifier, fault.message);
    }
  }

  private @Nullable Fault unsupported(InProperty property) {
    Modifiers modifiers = property.modifiers();
    if (phpVersion < 80400 && modifiers.isFinal()) {
      return new Fault(
          "property.final", "Final properties are supported only on PHP 8.4 and later.");
    }
    if (phpVersion < 80400 && !property.hooks().isEmpty()) {
      return new Fault(
          "property.hooksNotSupported", "Property hooks are supported only on PHP 8.4 and later.");
    }
    if (phpVersion < 80500 && modifiers.isStatic() && modifiers.hasSetVisibility()) {
      return new Fault(
          "property.staticAsymmetricVisibility",
          "Asymmetric visibility for static properties is supported only on PHP 8.5 and later.");
    }
    return null;
  }

  private static @Nullable Fault ofAbstractness(InProperty property, ClassReflection owner) {
    boolean lacksBody = Hooks.any(property, hook -> !Hooks.hasBody(hook));
    if (!property.modifiers().isAbstract()) {
      return lacksBody
          ? new Fault(
              "property.hookWithoutBody",
              "Non-abstract properties cannot include hooks without bodies.")
          : null;
    }
    if (property.hooks().isEmpty()) {
      return new Fault(
          "property.abstractNonHooked", "Only hooked properties can be declared abstract.");
    }
    if (!lacksBody) {
      return new Fault(
          "property.abstractWithoutAbstractHook",
          "Abstract properties must specify at least one abstract hook.");
    }
    if (!owner.isAbstract()) {
      return new Fault(
          "property.abstract", "Non-abstract classes cannot include abstract properties.");
    }
    return property.modifiers().isPrivate()
        ? new Fault("property.abstractPrivate", "Property cannot be both abstract and private.")
        : null;
  }

  private static @Nullable Fault ofFinality(InProperty property) {
    Modifiers modifiers = property.modifiers();
    if (modifiers.isPrivate() && modifiers.isFinal()) {
      return new Fault("property.finalPrivate", "Property cannot be both final and private.");
    }
    if (modifiers.isPrivate() && Hooks.any(property, hook -> hook.modifiers().isFinal())) {
      return new Fault("property.finalPrivateHook", "Private property cannot have a final hook.");
    }
    return modifiers.isAbstract()
            && (modifiers.isFinal()
                || Hooks.any(property, hook -> hook.modifiers().isFinal() && !Hooks.hasBody(hook)))
        ? new Fault("property.abstractFinal", "Property cannot be both abstract and final.")
        : null;
  }

  private static @Nullable Fault ofHooks(InProperty property) {
    if (property.hooks().isEmpty()) {
      return null;
    }
    if (property.reflection().isReadOnly()) {
      return new Fault("property.hookReadOnly", "Hooked properties cannot be readonly.");
    }
    if (property.modifiers().isStatic()) {
      return new Fault("property.hookedStatic", "Hooked properties cannot be static.");
    }
    return property.defaultValue() != null && property.reflection().isVirtual()
        ? new Fault(
            "property.virtualDefault", "Virtual hooked properties cannot have a default value.")
        : null;
  }
}
