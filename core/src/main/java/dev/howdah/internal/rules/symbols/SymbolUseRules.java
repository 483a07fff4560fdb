package dev.howdah.internal.rules.symbols;

import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.rule.Rule;
import java.util.ArrayList;
import java.util.List;

/** The rules on uses of variables, constants, class names and files. */
public final class SymbolUseRules {
  private SymbolUseRules() {}

  public static List<Rule<?>> all(RuleContext context) {
    List<Rule<?>> rules =
        new ArrayList<>(
            List.of(
                new UndefinedVariableRule(context),
                new CompactVariablesRule(context),
                new UnsetRule(context),
                new ClosureUseRule(),
                new UndefinedConstantRule(),
                new MagicConstantRule(),
                new InstanceofClassRule(context),
                new InstanceofOperandRule(context),
                new CaughtClassRule(context),
                new IncludedFileRule(context),
                new LoopJumpRule(),
                new AssignmentTargetRule(),
                new NullsafeReferenceReturnRule()));
    if (context.isBleedingEdge()) {
      rules.add(new LeftoverReferenceRule());
    }
    if (context.phpVersion() < 80000) {
      rules.add(new ExceptionSyntaxRule());
    }
    return rules;
  }
}
