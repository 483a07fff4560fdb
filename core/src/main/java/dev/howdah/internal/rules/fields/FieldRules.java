package dev.howdah.internal.rules.fields;

import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.rule.Rule;
import java.util.List;

/** The declarations of properties, their hooks and class constants. */
public final class FieldRules {
  private FieldRules() {}

  public static List<Rule<?>> all(RuleContext context) {
    return List.of(
        new PropertyTypeHintRule(context),
        new PropertyModifiersRule(context),
        new InterfacePropertyRule(context),
        new ReadOnlyDeclarationRule(context),
        new PropertyDefaultRule(context),
        new SetHookParameterRule(context),
        new HookStorageRule(),
        new ConstantModifiersRule(context),
        new ReservedConstantNameRule(),
        new ConstantValueRule());
  }
}
