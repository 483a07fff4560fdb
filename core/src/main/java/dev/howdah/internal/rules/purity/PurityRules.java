package dev.howdah.internal.rules.purity;

import dev.howdah.rule.Rule;
import java.util.List;

/** Claims about side effects that the body does not bear out. */
public final class PurityRules {
  private PurityRules() {}

  public static List<Rule<?>> all() {
    return List.of(new PureFunctionRule(), new MissingSideEffectRule());
  }
}
