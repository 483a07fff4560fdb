package dev.howdah.internal.rules.deadcode;

import dev.howdah.internal.extension.AlwaysUsed;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.rule.ProjectRule;
import dev.howdah.rule.Rule;
import java.util.List;

/** Code that never runs, has no effect or is never used. */
public final class DeadCodeRules {
  private DeadCodeRules() {}

  public static List<Rule<?>> all(RuleContext context) {
    boolean preciseLines =
        context.flag("featureToggles.reportPreciseLineForUnusedFunctionParameter");
    return List.of(
        new UnreachableStatementRule(),
        new UnusedExpressionRule(),
        new UnusedFunctionResultRule(),
        new UnusedMethodResultRule(),
        new UnusedAnonymousInstanceRule(),
        new UnusedInstanceRule(),
        new UnusedPrivateMethodRule(new AlwaysUsed(context.config())),
        new UnusedPrivateConstantRule(new AlwaysUsed(context.config())),
        new UnusedPrivatePropertyRule(context),
        new UnusedConstructorParameterRule(preciseLines),
        new UnusedClosureUseRule(preciseLines));
  }

  public static List<ProjectRule> acrossFiles() {
    return List.of(new EffectlessCallRule(), new UnusedTraitRule());
  }
}
