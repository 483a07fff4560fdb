package dev.howdah.report;

import dev.howdah.Config;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/**
 * The built-in report formats. Whatever text the analysed code holds stays text in each of them.
 */
public final class ReportFormats {
  private enum BuiltIn {
    TABLE("table"),
    RAW("raw"),
    JSON("json"),
    PRETTY_JSON("prettyJson"),
    CHECKSTYLE("checkstyle"),
    JUNIT("junit"),
    GITHUB("github"),
    GITLAB("gitlab"),
    TEAMCITY("teamcity"),
    SARIF("sarif");

    private final String key;

    BuiltIn(String key) {
      this.key = key;
    }

    ReportFormat create() {
      return switch (this) {
        case TABLE -> new TableReport();
        case RAW -> new RawReport();
        case JSON -> new JsonReport(false);
        case PRETTY_JSON -> new JsonReport(true);
        case CHECKSTYLE -> new CheckstyleReport();
        case JUNIT -> new JunitReport();
        case GITHUB -> new GithubReport();
        case GITLAB -> new GitlabReport();
        case TEAMCITY -> new TeamcityReport();
        case SARIF -> new SarifReport();
      };
    }
  }

  private ReportFormats() {}

  public static List<String> names() {
    return Stream.of(BuiltIn.values()).map(format -> format.key).toList();
  }

  /** The built-in names, and then those of the configuration's extensions. */
  public static List<String> names(Config config) {
    return Stream.concat(names().stream(), extensionsOf(config).map(ReportFormatExtension::name))
        .distinct()
        .toList();
  }

  /** One of the built-in formats. */
  public static Optional<ReportFormat> named(String name) {
    return Stream.of(BuiltIn.values())
        .filter(format -> format.key.equals(name))
        .findFirst()
        .map(BuiltIn::create);
  }

  /**
   * One of the configuration's extensions, or else a built-in format. A failure of the former
   * becomes an {@link IOException} that names it.
   */
  public static Optional<ReportFormat> named(String name, Config config) {
    return extensionsOf(config)
        .filter(format -> format.name().equals(name))
        .findFirst()
        .map(ReportFormats::guarded)
        .or(() -> named(name));
  }

  private static Stream<ReportFormatExtension> extensionsOf(Config config) {
    return config.extensions().stream()
        .filter(ReportFormatExtension.class::isInstance)
        .map(ReportFormatExtension.class::cast);
  }

  private static ReportFormat guarded(ReportFormatExtension format) {
    return (result, options, out) -> {
      try {
        format.write(result, options, out);
      } catch (CancellationException cancellation) {
        throw cancellation;
      } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError thrown) {
        throw new IOException(
            "Internal error in " + format.getClass().getName() + ": " + thrown, thrown);
      }
    };
  }

  /** The text on one line, safe to show in a terminal or a CI log. */
  public static String printable(String text) {
    return ReportText.line(text);
  }
}
