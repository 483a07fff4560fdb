package dev.howdah.internal.rules.arrays;

import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.rule.Rule;
import java.util.List;

/** The rules on offsets, array literals and iteration. */
public final class ArrayRules {
  private ArrayRules() {}

  public static List<Rule<?>> all(RuleContext context) {
    OffsetExistence existence = new OffsetExistence(context);
    return List.of(
        new OffsetAccessRule(context, existence),
        new OffsetKeyRule(context),
        new AppendReadRule(),
        new OffsetWriteRule(context),
        new OffsetValueRule(context),
        new DestructuringRule(context, existence),
        new ArrayItemRule(context),
        new DuplicateKeyRule(),
        new ForeachSubjectRule(context),
        new EmptyForeachRule());
  }
}
