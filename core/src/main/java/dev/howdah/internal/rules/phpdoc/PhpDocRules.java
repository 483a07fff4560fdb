package dev.howdah.internal.rules.phpdoc;

import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.classdoc.ClassDocCheck;
import dev.howdah.rule.Rule;
import java.util.ArrayList;
import java.util.List;

/** Docblocks that are malformed, or that disagree with the code which they describe. */
public final class PhpDocRules {
  private PhpDocRules() {}

  public static List<Rule<?>> all(RuleContext context) {
    TagTypeCheck types = new TagTypeCheck(context);
    VarTagWidening widening = new VarTagWidening(context);
    List<Rule<?>> all =
        new ArrayList<>(
            List.of(
                new DocSyntaxRule.OnStatement(),
                new DocSyntaxRule.OnHook(),
                new SignatureTagsRule(context),
                new InvokedCallableTagRule(),
                new ThrowsTagRule(),
                new AssertTagRule(types),
                new ConditionalTypeRule(),
                new SelfOutTagRule(),
                new PropertyVarTagRule(context),
                new ConstantVarTagRule(),
                new VarTagTypeRule(context),
                new VarTagTargetRule(widening),
                new RetypedValueRule(widening)));
    for (ClassDocCheck check :
        List.of(
            new TypeAliasCheck(types, context),
            new MixinTagCheck(types),
            new PropertyTagCheck(types),
            new MethodTagCheck(types),
            new RequirementTagCheck(context),
            new SealedTagCheck(context))) {
      all.addAll(ClassDocCheck.rules(check));
    }
    if (context.flag("reportDocblockAfterAttribute")) {
      all.add(new DocAfterAttributeRule());
    }
    return all;
  }
}
