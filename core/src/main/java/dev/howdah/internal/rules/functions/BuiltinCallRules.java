package dev.howdah.internal.rules.functions;

import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.rule.Rule;
import java.util.ArrayList;
import java.util.List;

/** The rules on particular built-in functions. */
public final class BuiltinCallRules {
  private BuiltinCallRules() {}

  public static List<Rule<?>> all(RuleContext context) {
    List<Rule<?>> rules =
        new ArrayList<>(
            List.of(
                new FormatArgumentCountRule(),
                new FormatArrayCountRule(),
                new RandomRangeRule(context),
                new CastableItemsRule(context),
                new NeedlessArrayCallRule(context),
                new PrintedResultRule(),
                new QuotedDelimiterRule(),
                new RegexPatternRule(context)));
    if (context.phpVersion() >= 80000) {
      rules.add(new CaseInsensitiveDefineRule());
    }
    if (context.isBleedingEdge() || context.flag("checkStrictPrintfPlaceholderTypes")) {
      rules.add(new FormatArgumentTypeRule(context));
    }
    return rules;
  }
}
