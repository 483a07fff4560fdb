package dev.howdah.internal.rules.overriding;

import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.rule.Rule;
import java.util.List;

/** Members that replace those of an ancestor. */
public final class OverridingRules {
  private OverridingRules() {}

  public static List<Rule<?>> all(RuleContext context) {
    return List.of(
        new OverridingMethodRule(context),
        new ConsistentConstructorRule(context),
        new OverridingPropertyRule(context),
        new OverridingConstantRule(context),
        new TraitConstantConflictRule());
  }
}
