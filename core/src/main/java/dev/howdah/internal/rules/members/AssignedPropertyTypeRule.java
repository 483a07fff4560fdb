package dev.howdah.internal.rules.members;

import dev.howdah.event.PropertyAssignment;
import dev.howdah.internal.common.Lists;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.internal.rules.support.code.FetchedProperties;
import dev.howdah.internal.rules.support.code.Hooks;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleErrorBuilder;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import dev.howdah.types.Verdict;
import java.util.List;

/** A property accepts the value that is written to it. */
final class AssignedPropertyTypeRule extends NodeRule<PropertyAssignment> {
  private final Strictness strictness;

  AssignedPropertyTypeRule(RuleContext context) {
    super(PropertyAssignment.class, 3, "assign.propertyType");
    strictness = context.strictness();
  }

  @Override
  public List<RuleError> processNode(PropertyAssignment write, Scope scope) {
    List<RuleError> errors = List.of();
    Type given = write.assignedType();
    for (PropertyReflection property : FetchedProperties.of(write.node(), scope)) {
      Type wanted =
          Hooks.reachesBackingValue(write.node(), property.name(), scope)
              ? property.readableType()
              : property.writableType();
      Verdict verdict =
          property.isWritable()
              ? strictness.accepts(wanted, given, scope.isDeclareStrictTypes())
              : Verdict.YES;
      if (!verdict.yes()) {
        Verbosity verbosity = Verbosity.recommended(wanted, given);
        errors =
            Lists.concat(
                errors,
                List.of(
                    RuleErrorBuilder.message(
                            Naming.title(property, write.node(), scope)
                                + " ("
                                + wanted.describe(verbosity)
                                + ") does not accept "
                                + given.describe(verbosity)
                                + ".")
                        .identifier("assign.propertyType")
                        .tips(verdict.reasons())
                        .build()));
      }
    }
    return errors;
  }
}
