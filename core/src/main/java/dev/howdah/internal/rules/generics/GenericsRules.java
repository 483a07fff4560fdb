package dev.howdah.internal.rules.generics;

import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.classdoc.ClassDocCheck;
import dev.howdah.internal.rules.support.declared.TemplateCheck;
import dev.howdah.rule.Rule;
import java.util.ArrayList;
import java.util.List;

/** Templates, the arguments that classes give their ancestors, and variance. */
public final class GenericsRules {
  private GenericsRules() {}

  public static List<Rule<?>> all(RuleContext context) {
    TemplateCheck templates = new TemplateCheck(context);
    GenericAncestorsCheck ancestors = new GenericAncestorsCheck(context);
    List<Rule<?>> all = new ArrayList<>(ClassDocCheck.rules(new ClassTemplatesCheck(templates)));
    all.addAll(
        List.of(
            new FunctionTemplatesRule(templates),
            new ClassAncestorsRule(ancestors),
            new UsedTraitsRule(ancestors),
            new InterfaceConflictRule(),
            new SignatureVarianceRule(),
            new PropertyVarianceRule()));
    return all;
  }
}
