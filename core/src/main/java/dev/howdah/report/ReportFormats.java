package dev.howdah.report;

import dev.howdah.Config;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The built-in report formats. Whatever text the analysed code holds stays text in each of them.
 */
public final class ReportFormats {
  private record BuiltIn(String name, Supplier<ReportFormat> factory) {}

  private static final List<BuiltIn> BUILT_IN =
      List.of(
          new BuiltIn("table", TableReport::new),
          new BuiltIn("raw", RawReport::new),
          new BuiltIn("json", () -> new JsonReport(false)),
          new BuiltIn("prettyJson", () -> new JsonReport(true)),
          new BuiltIn("checkstyle", CheckstyleReport::new),
          new BuiltIn("junit", JunitReport::new),
          new BuiltIn("github", GithubReport::new),
          new BuiltIn("gitlab", GitlabReport::new),
          new BuiltIn("teamcity", TeamcityReport::new),
          new BuiltIn("sarif", SarifReport::new));

  private ReportFormats() {}

  public static List<String> names() {
    return BUILT_IN.stream().map(BuiltIn::name).toList();
  }

  /** The built-in names, and then those of the configuration's extensions. */
  public static List<String> names(Config config) {
    return Stream.concat(names().stream(), extensionsOf(config).map(ReportFormatExtension::name))
        .distinct()
        .toList();
  }

  /** One of the built-in formats. */
  public static Optional<ReportFormat> named(String name) {
    return BUILT_IN.stream()
        .filter(format -> format.name().equals(name))
        .findFirst()
        .map(format -> format.factory().get());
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
