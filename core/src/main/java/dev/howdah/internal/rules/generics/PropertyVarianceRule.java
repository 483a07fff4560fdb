package dev.howdah.internal.rules.generics;

import dev.howdah.event.InProperty;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.reflection.Visibility;
import dev.howdah.scope.Scope;
import dev.howdah.types.Variance;

/** A property that others can write holds no covariant or contravariant template. */
final class PropertyVarianceRule extends GatheringRule<InProperty> {
  PropertyVarianceRule() {
    super(InProperty.class, 2, "generics.variance");
  }

  @Override
  protected void check(InProperty declaration, Scope scope, Complaints complaints) {
    PropertyReflection property = declaration.reflection();
    if (property.isPrivate() || property.declaringClass().templateCount() == 0) {
      return;
    }
    boolean onlyRead =
        property.isReadOnly()
            || property.isReadOnlyByPhpDoc()
            || !property.isWritable()
            || property.writeVisibility() == Visibility.PRIVATE;
    Variance position =
        onlyRead
            ? Variance.COVARIANT
            : property.isReadable() ? Variance.INVARIANT : Variance.CONTRAVARIANT;
    VariancePositions.check(
        property.readableType(),
        position,
        () -> "property " + Naming.property(property),
        complaints);
  }
}
