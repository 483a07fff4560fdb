package dev.howdah.internal.rules.returns;

import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.rule.Rule;
import java.util.List;

/** The rules on what functions give back: by {@code return}, by {@code yield} and by reference. */
public final class ReturnRules {
  private ReturnRules() {}

  public static List<Rule<?>> all(RuleContext context) {
    return List.of(
        new ReturnedValueRule(context),
        new MissingReturnRule(context),
        new YieldPlacementRule(context),
        new YieldedValueRule(context),
        new YieldFromRule(context),
        new AssignedReferenceRule(context),
        new FinalReferenceValueRule(context));
  }
}
