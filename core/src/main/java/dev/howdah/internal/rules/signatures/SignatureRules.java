package dev.howdah.internal.rules.signatures;

import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.rule.Rule;
import java.util.List;

/** The parameters, return types and modifiers of functions, methods, hooks and closures. */
public final class SignatureRules {
  private SignatureRules() {}

  public static List<Rule<?>> all(RuleContext context) {
    return List.of(
        new SignatureClassesRule(context),
        new NativeTypeSyntaxRule(context),
        new ParameterListRule(),
        new DeprecatedParameterRule(context),
        new PromotedParameterRule(context),
        new ParameterDefaultRule(),
        new UninferableTemplateRule(),
        new InnerFunctionRule(),
        new MethodModifiersRule(),
        new ConstructorDeclarationRule());
  }
}
