package dev.howdah.internal.ignore;

import dev.howdah.Catalogue;
import dev.howdah.Config;
import dev.howdah.extension.Extension;
import dev.howdah.rule.ProjectRule;
import dev.howdah.rule.Rule;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The identifiers that only an extension written in PHP could report. Where a configuration names
 * such extensions, ignoring one of these is no mistake, though it hides nothing here. Safe for many
 * threads.
 */
public final class ForeignIdentifiers {
  private final Config config;
  private final boolean skipsPhpExtensions;
  private @Nullable Set<String> reportable;

  public ForeignIdentifiers(Config config, boolean skipsPhpExtensions) {
    this.config = config;
    this.skipsPhpExtensions = skipsPhpExtensions;
  }

  boolean covers(@Nullable IdentifierPattern pattern) {
    return skipsPhpExtensions && pattern != null && !isReportable(pattern);
  }

  private synchronized boolean isReportable(IdentifierPattern pattern) {
    if (reportable == null) {
      reportable = reportable(config);
    }
    return pattern.isWildcard()
        ? reportable.stream().anyMatch(pattern::matches)
        : reportable.contains(pattern.text());
  }

  private static Set<String> reportable(Config config) {
    Set<String> all = new HashSet<>();
    Catalogue.load().entries().forEach(entry -> all.addAll(entry.identifiers()));
    for (Extension extension : config.extensions()) {
      if (extension instanceof Rule<?> rule) {
        all.addAll(rule.metadata().identifiers());
      }
      if (extension instanceof ProjectRule rule) {
        all.addAll(rule.metadata().identifiers());
      }
    }
    return all;
  }
}
