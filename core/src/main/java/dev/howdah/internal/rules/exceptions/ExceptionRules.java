package dev.howdah.internal.rules.exceptions;

import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.rule.Rule;
import java.util.ArrayList;
import java.util.List;

/** What is thrown, set against what is caught and declared. */
public final class ExceptionRules {
  private ExceptionRules() {}

  public static List<Rule<?>> all(RuleContext context) {
    CheckedExceptions checked = new CheckedExceptions(context);
    boolean demandsTags = context.flag("exceptions.check.missingCheckedExceptionInThrows");
    List<Rule<?>> rules = new ArrayList<>();
    rules.add(
        new DeadCatchRule(checked, context.flag("exceptions.reportUncheckedExceptionDeadCatch")));
    rules.add(new OverwrittenExitRule());
    rules.add(new ThrowsVoidRule(checked, demandsTags));
    if (demandsTags) {
      rules.add(new MissingCheckedExceptionRule(checked));
    }
    if (context.flag("exceptions.check.tooWideThrowType")) {
      rules.add(new UnusedThrowTypeRule(context));
    }
    if (context.flag("exceptions.check.throwTypeCovariance")) {
      rules.add(new ThrowTypeCovarianceRule(context.flag("exceptions.implicitThrows")));
    }
    return rules;
  }
}
