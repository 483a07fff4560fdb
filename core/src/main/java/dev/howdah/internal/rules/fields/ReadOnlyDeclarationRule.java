package dev.howdah.internal.rules.fields;

import dev.howdah.event.InProperty;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.scope.Scope;

/** A read-only property is typed, belongs to an instance and has no default value. */
final class ReadOnlyDeclarationRule extends GatheringRule<InProperty> {
  private final int phpVersion;

  ReadOnlyDeclarationRule(RuleContext context) {
    super(
        InProperty.class,
        0,
        "property.readOnlyNotSupported",
        "property.readOnlyNoNativeType",
        "property.readOnlyDefaultValue",
        "property.readOnlyStatic",
        "property.readOnlyByPhpDocDefaultValue");
    phpVersion = context.phpVersion();
  }

  @Override
  protected void check(InProperty declaration, Scope scope, Complaints complaints) {
    PropertyReflection property = declaration.reflection();
    boolean hasDefault = declaration.defaultValue() != null;
    if (!property.isReadOnly()) {
      if (hasDefault && property.isReadOnlyByPhpDoc() && !property.allowsPrivateMutation()) {
        complaints.add(
            "property.readOnlyByPhpDocDefaultValue",
            "@readonly property cannot have a default value.");
      }
      return;
    }
    if (phpVersion < 80100) {
      complaints.fatal(
          "property.readOnlyNotSupported",
          "Readonly properties are supported only on PHP 8.1 and later.");
    }
    if (declaration.typeHint() == null) {
      complaints.fatal(
          "property.readOnlyNoNativeType", "Readonly property must have a native type.");
    }
    if (hasDefault) {
      complaints.fatal(
          "property.readOnlyDefaultValue", "Readonly property cannot have a default value.");
    }
    if (property.isStatic()) {
      complaints.fatal("property.readOnlyStatic", "Readonly property cannot be static.");
    }
  }
}
