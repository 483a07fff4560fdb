package dev.howdah.internal.rules.conditions;

import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.rule.Rule;
import java.util.List;

/** Tests whose outcome is known before they run. */
public final class ConditionRules {
  private ConditionRules() {}

  public static List<Rule<?>> all(RuleContext context) {
    Certainty certainty = new Certainty(context);
    TypeTests tests = new TypeTests(certainty);
    ConstantConditions conditions = new ConstantConditions(certainty, tests);
    PresenceCheck presence = new PresenceCheck(context, certainty);
    return List.of(
        new IfConditionRule(conditions),
        new TernaryConditionRule(conditions),
        new LoopConditionRule(conditions),
        new NegationRule(conditions),
        new LogicalOperandRule(conditions, certainty),
        new ConstantComparisonRule(certainty),
        new ConstantInstanceofRule(certainty),
        new ConstantTypeTestRule(tests, certainty),
        new MatchArmsRule(conditions, certainty),
        new VoidMatchRule(),
        new NeedlessNullsafeRule(certainty),
        new IssetRule(presence),
        new EmptyRule(presence),
        new CoalesceRule(presence),
        new CoalesceAssignRule(presence));
  }
}
