package dev.howdah.internal.rules.members;

import dev.howdah.internal.common.Lists;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.code.FetchedProperties;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.AssignRef;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.util.List;

/** Taking a reference to a property needs the right to write it. */
final class PropertyReferenceRule extends NodeRule<AssignRef> {
  PropertyReferenceRule() {
    super(AssignRef.class, 0, "property.assignByRef");
  }

  @Override
  public List<RuleError> processNode(AssignRef node, Scope scope) {
    List<RuleError> errors = List.of();
    for (PropertyReflection property : FetchedProperties.of(node.value(), scope)) {
      if (!scope.canWrite(property)) {
        String visibility =
            property.writeVisibility().keyword()
                + (property.writeVisibility() == property.visibility() ? "" : "(set)");
        errors =
            Lists.concat(
                errors,
                Reports.marking(
                    node.value(),
                    "property.assignByRef",
                    "Property "
                        + Naming.property(property)
                        + " with "
                        + visibility
                        + " visibility is assigned by reference."));
      }
    }
    return errors;
  }
}
