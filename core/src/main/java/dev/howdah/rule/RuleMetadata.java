package dev.howdah.rule;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** What a rule declares about itself. */
public final class RuleMetadata {
  private final int level;
  private final List<String> identifiers;

  private RuleMetadata(int level, List<String> identifiers) {
    this.level = level;
    this.identifiers = identifiers;
  }

  /** A rule that runs from this level on and reports these identifiers. */
  public static RuleMetadata level(int level, String... identifiers) {
    return new RuleMetadata(level, List.of(identifiers));
  }

  public int level() {
    return level;
  }

  public List<String> identifiers() {
    return identifiers;
  }

  /** This metadata with more identifiers, such as those of a check that the rule shares. */
  public RuleMetadata and(Collection<String> more) {
    List<String> all = new ArrayList<>(identifiers);
    all.addAll(more);
    return new RuleMetadata(level, List.copyOf(all));
  }
}
