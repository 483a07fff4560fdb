package dev.howdah.internal.rules.internaltag;

import dev.howdah.event.InProperty;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.scope.Scope;

/** A property's type names no class that is internal to others. */
final class InternalClassInPropertyRule extends GatheringRule<InProperty> {
  private static final String PROPERTY = "property.internal*";

  private final boolean checksPhpDoc;

  InternalClassInPropertyRule(RuleContext context) {
    super(InProperty.class, InternalClasses.metadata(0, PROPERTY));
    checksPhpDoc = !context.flag("checkThisOnly");
  }

  @Override
  protected void check(InProperty declaration, Scope scope, Complaints complaints) {
    PropertyReflection property = declaration.reflection();
    InternalClasses.check(
        checksPhpDoc ? property.readableType() : property.nativeType(),
        PROPERTY,
        named -> "Property $" + property.name() + " references " + named + " in its type.",
        scope,
        complaints);
  }
}
