package dev.howdah.internal.rules.calls;

import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.rule.Rule;
import java.util.ArrayList;
import java.util.List;

/** The rules on calls of every kind. */
public final class CallRules {
  private CallRules() {}

  public static List<Rule<?>> all(RuleContext context) {
    List<Rule<?>> rules =
        new ArrayList<>(
            List.of(
                new FunctionCallRule(context),
                new MethodCallRule(context),
                new StaticCallRule(context),
                new CallableCallRule(context),
                new CallableCreationRule(context),
                new ForwardedCallRule(context),
                new InstantiationRule(context),
                new BoundThisRule(context),
                new NewStaticRule(),
                new PrivateMethodThroughStaticRule(),
                new DateTimeInstantiationRule()));
    if (context.phpVersion() >= 80500) {
      rules.add(new DiscardedResultRule());
      rules.add(new PipeRule());
    }
    if (context.flag("featureToggles.newStaticInAbstractClassStaticMethod")) {
      rules.add(new NewStaticInAbstractClassRule());
    }
    return rules;
  }
}
