package dev.howdah.internal.rules.support;

import dev.howdah.rule.Rule;
import dev.howdah.rule.RuleMetadata;

/** A rule that is given its node class and its metadata once. */
public abstract class NodeRule<N> implements Rule<N> {
  private final Class<N> nodeType;
  private final RuleMetadata metadata;

  protected NodeRule(Class<N> nodeType, int level, String... identifiers) {
    this(nodeType, RuleMetadata.level(level, identifiers));
  }

  protected NodeRule(Class<N> nodeType, RuleMetadata metadata) {
    this.nodeType = nodeType;
    this.metadata = metadata;
  }

  @Override
  public final Class<N> nodeType() {
    return nodeType;
  }

  @Override
  public final RuleMetadata metadata() {
    return metadata;
  }
}
