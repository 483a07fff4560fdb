package dev.howdah.internal.rules.readonly;

import dev.howdah.internal.extension.AlwaysUsed;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.rule.Rule;
import java.util.List;

/** When properties get their values, and how often. */
public final class ReadOnlyRules {
  private ReadOnlyRules() {}

  public static List<Rule<?>> all(RuleContext context) {
    Constructors constructors =
        new Constructors(context.config().strings("additionalConstructors"));
    return List.of(
        new ReadOnlyAssignmentRule(constructors),
        new ReadOnlyReferenceRule(),
        new PropertyInitializationRule(
            constructors,
            new AlwaysUsed(context.config()),
            context.flag("checkUninitializedProperties")));
  }
}
