package dev.howdah.rule;

import dev.howdah.extension.Extension;
import java.nio.file.Path;
import java.util.List;

/**
 * A check that runs once, after all files, on what collectors gathered. Ignore comments apply to
 * its findings as to any other.
 */
public interface ProjectRule extends Extension {
  /** The level from which the rule runs and what it reports. By default it always runs. */
  default RuleMetadata metadata() {
    return RuleMetadata.level(0);
  }

  /** Collectors that run whenever this rule does, and so need no registration of their own. */
  default List<Collector<?, ?>> collectors() {
    return List.of();
  }

  void process(CollectedData data, Reporter reporter);

  /** Takes the findings of a project rule. Only Howdah implements it. */
  interface Reporter {
    /**
     * Reports on the node that gave a value, unless the error has a place of its own in that file.
     */
    void report(Collected<?> origin, RuleError error);

    /**
     * Reports in a file, on its first line unless the error has a place.
     *
     * @throws IllegalArgumentException if the file is not under analysis
     */
    void report(Path file, RuleError error);
  }
}
