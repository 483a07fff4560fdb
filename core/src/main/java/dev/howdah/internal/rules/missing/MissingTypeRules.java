package dev.howdah.internal.rules.missing;

import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.declared.MissingTypeCheck;
import dev.howdah.rule.Rule;
import java.util.List;

/** Declarations whose types are left out or incomplete. */
public final class MissingTypeRules {
  private MissingTypeRules() {}

  public static List<Rule<?>> all(RuleContext context) {
    MissingTypeCheck check = new MissingTypeCheck(context);
    return List.of(
        new MissingParameterTypeRule(check),
        new MissingReturnTypeRule(check),
        new MissingPropertyTypeRule(check),
        new MissingConstantTypeRule(check));
  }
}
