package dev.howdah.internal.rules.readonly;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.code.FetchedProperties;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.AssignRef;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.scope.Scope;

/** No reference is taken to a read-only property. */
final class ReadOnlyReferenceRule extends GatheringRule<AssignRef> {
  ReadOnlyReferenceRule() {
    super(
        AssignRef.class, 3, "property.readOnlyAssignByRef", "property.readOnlyByPhpDocAssignByRef");
  }

  @Override
  protected void check(AssignRef assign, Scope scope, Complaints complaints) {
    for (PropertyReflection property : FetchedProperties.of(assign.value(), scope)) {
      ReadOnlyKind kind = ReadOnlyKind.of(property);
      if (kind != null && !property.isStatic() && scope.canWrite(property)) {
        complaints
            .marking(assign.value())
            .add(
                "property.readOnly" + kind.marker() + "AssignByRef",
                kind.subject(Naming.property(property)) + " is assigned by reference.");
      }
    }
  }
}
