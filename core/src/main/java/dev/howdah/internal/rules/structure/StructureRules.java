package dev.howdah.internal.rules.structure;

import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.rule.Rule;
import java.util.List;

/** The declarations of classes, interfaces, traits and enums, and the files that hold them. */
public final class StructureRules {
  private StructureRules() {}

  public static List<Rule<?>> all(RuleContext context) {
    AttributeCheck attributes = new AttributeCheck(context);
    return List.of(
        new ParentClassRule(context),
        new InterfaceListRule(context),
        new TraitUseRule(context),
        new CircularInheritanceRule(),
        new CircularConstantRule(),
        new DuplicateMemberRule(),
        new DuplicateMemberRule.OfAnonymousClass(),
        new UnimplementedMethodRule(context),
        new EnumDeclarationRule(),
        new EnumCasesRule(),
        new AllowedSubtypesRule(),
        new RequiredAncestorRule(),
        new ClassAttributesRule(attributes, context),
        new TraitAttributesRule(attributes, context),
        new MemberAttributesRule(attributes, context),
        new AttributeClassRule(),
        new NameInUseRule(),
        new ImportRule(context),
        new StrictTypesDeclarationRule(),
        new FileWhitespaceRule());
  }
}
