package dev.howdah.internal.rules.members;

import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.rule.Rule;
import java.util.ArrayList;
import java.util.List;

/** The rules on reads and writes of properties and class constants. */
public final class MemberAccessRules {
  private MemberAccessRules() {}

  public static List<Rule<?>> all(RuleContext context) {
    PropertyAccessCheck instance = new PropertyAccessCheck(context);
    StaticPropertyAccessCheck statics = new StaticPropertyAccessCheck(context);
    List<Rule<?>> rules =
        new ArrayList<>(
            List.of(
                new PropertyReadRule(instance, context),
                new StaticPropertyReadRule(statics),
                new PropertyWriteRule(instance, statics, context),
                new AssignedPropertyTypeRule(context),
                new ClassConstantAccessRule(context),
                new DynamicConstantNameRule(context),
                new PrivateMemberThroughStaticRule()));
    if (context.phpVersion() >= 80400) {
      rules.add(new PropertyReferenceRule());
    }
    if (context.isBleedingEdge()) {
      rules.add(new DynamicPropertyNameRule(context));
      rules.add(new StrictConstantNameRule(context));
    }
    return rules;
  }
}
