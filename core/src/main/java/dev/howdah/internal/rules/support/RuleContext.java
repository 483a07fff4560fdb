package dev.howdah.internal.rules.support;

import dev.howdah.Config;
import dev.howdah.internal.common.AnalysedSources;
import dev.howdah.reflection.ReflectionProvider;

/** What the built-in rules are made from. */
public record RuleContext(
    Config config, ReflectionProvider reflection, AnalysedSources sources, Strictness strictness) {
  public RuleContext(Config config, ReflectionProvider reflection, AnalysedSources sources) {
    this(config, reflection, sources, new Strictness(config));
  }

  public boolean flag(String parameter) {
    return config.flag(parameter);
  }

  /** Whether the checks that PHPStan keeps for its next major version are wanted. */
  public boolean isBleedingEdge() {
    return config.flag("featureToggles.bleedingEdge");
  }

  public int phpVersion() {
    return reflection.phpVersion();
  }
}
