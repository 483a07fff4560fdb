package dev.howdah.internal.rules.phpdoc;

import dev.howdah.event.RetypedValue;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;

/** A {@code @var} tag that retypes an existing variable or a returned value narrows it. */
final class RetypedValueRule extends GatheringRule<RetypedValue> {
  private final VarTagWidening widening;

  RetypedValueRule(VarTagWidening widening) {
    super(RetypedValue.class, RuleMetadata.level(2).and(VarTagWidening.IDENTIFIERS));
    this.widening = widening;
  }

  @Override
  protected void check(RetypedValue retyped, Scope scope, Complaints complaints) {
    if (!retyped.inferredType().equals(retyped.taggedType())) {
      widening.check(
          new VarTagWidening.Value(
              retyped.value(), retyped.inferredType(), retyped.inferredNativeType()),
          retyped.taggedType(),
          complaints.on(retyped.value()));
    }
  }
}
