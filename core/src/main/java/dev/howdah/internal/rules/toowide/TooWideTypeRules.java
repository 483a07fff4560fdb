package dev.howdah.internal.rules.toowide;

import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.rule.Rule;
import java.util.List;

/** Declared types that admit values which never occur. */
public final class TooWideTypeRules {
  private TooWideTypeRules() {}

  public static List<Rule<?>> all(RuleContext context) {
    return List.of(
        new TooWideReturnTypeRule(context),
        new TooWideOutTypeRule(context),
        new TooWidePropertyTypeRule(context));
  }
}
