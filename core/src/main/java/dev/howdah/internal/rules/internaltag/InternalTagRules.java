package dev.howdah.internal.rules.internaltag;

import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.classdoc.ClassDocCheck;
import dev.howdah.rule.Rule;
import java.util.ArrayList;
import java.util.List;

/** Uses of {@code @internal} symbols from outside their root namespace. */
public final class InternalTagRules {
  private InternalTagRules() {}

  public static List<Rule<?>> all(RuleContext context) {
    if (!context.flag("featureToggles.internalTag")) {
      return List.of();
    }
    List<Rule<?>> all = new ArrayList<>(ClassDocCheck.rules(new InternalClassInTagCheck()));
    all.addAll(
        List.of(
            new InternalFunctionRule(),
            new InternalMemberRule(),
            new InternalClassInCodeRule(),
            new InternalAncestorRule(),
            new InternalClassInSignatureRule(context),
            new InternalClassInPropertyRule(context),
            new InternalClassInVarTagRule()));
    return all;
  }
}
