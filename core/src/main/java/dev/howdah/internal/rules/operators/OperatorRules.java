package dev.howdah.internal.rules.operators;

import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.rule.Rule;
import java.util.ArrayList;
import java.util.List;

/** The rules on the operands of operators, casts and output. */
public final class OperatorRules {
  private OperatorRules() {}

  public static List<Rule<?>> all(RuleContext context) {
    Strictness strictness = context.strictness();
    List<Rule<?>> rules =
        new ArrayList<>(
            List.of(
                new BinaryOperandsRule(context),
                new ComparedOperandsRule(strictness),
                new UnaryOperandRule(strictness),
                new SteppedValueRule(context),
                new CastOperandRule(strictness),
                new CastSpellingRule(context),
                new EchoedValueRule(strictness),
                new PrintedValueRule(strictness),
                new InterpolatedValueRule(strictness),
                new ClonedValueRule(strictness),
                new ThrownValueRule(context)));
    if (context.phpVersion() >= 80500) {
      rules.add(new BacktickRule());
    }
    return rules;
  }
}
