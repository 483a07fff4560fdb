package dev.howdah.cli;

import dev.howdah.AnalysisResult;
import dev.howdah.Config;
import dev.howdah.report.ReportFormat;
import dev.howdah.report.ReportFormats;
import dev.howdah.report.ReportOptions;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Analyses and prints the report. */
final class AnalyseCommand {
  private final CliArguments arguments;
  private final Terminal terminal;

  AnalyseCommand(CliArguments arguments, Terminal terminal) {
    this.arguments = arguments;
    this.terminal = terminal;
  }

  int run() throws IOException {
    ProjectRun project = new ProjectRun(arguments, terminal, Set.of());
    List<ReportFormat> formats =
        formatNames(project.config()).stream().map(name -> format(name, project.config())).toList();
    AnalysisResult result = project.analyse();
    if (arguments.has("--only-identifier")) {
      result = result.only(arguments.values("--only-identifier"));
    }
    if (!arguments.has("--quiet")) {
      for (ReportFormat format : formats) {
        format.write(result, options(project.config()), terminal.out());
      }
    }
    return result.isClean() ? ExitCode.CLEAN : ExitCode.FINDINGS;
  }

  /** When no format is chosen, a CI server that shows annotations gets them beside the table. */
  private List<String> formatNames(Config config) {
    Optional<String> chosen =
        arguments.value("--error-format").or(() -> config.string("errorFormat"));
    if (chosen.isPresent()) {
      return List.of(chosen.get());
    }
    if (terminal.variable("GITHUB_ACTIONS").equals("true")) {
      return List.of("github", "table");
    }
    return terminal.variable("TEAMCITY_VERSION").isEmpty()
        ? List.of("table")
        : List.of("teamcity", "table");
  }

  private static ReportFormat format(String name, Config config) {
    return ReportFormats.named(name, config)
        .orElseThrow(
            () ->
                new UsageException(
                    "Unknown error format '"
                        + name
                        + "'. The formats are "
                        + String.join(", ", ReportFormats.names(config))
                        + "."));
  }

  private ReportOptions options(Config config) {
    boolean suitable =
        terminal.isInteractive()
            && terminal.variable("NO_COLOR").isEmpty()
            && !terminal.variable("TERM").equals("dumb");
    ReportOptions options =
        ReportOptions.of(config)
            .withColour(!arguments.has("--no-ansi") && (suitable || arguments.has("--ansi")))
            .withVerbose(arguments.has("--verbose"));
    String columns = terminal.variable("COLUMNS");
    return columns.matches("[1-9]\\d{0,3}")
        ? options.withWidth(Integer.parseInt(columns))
        : options;
  }
}
