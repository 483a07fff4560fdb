package dev.howdah.cli;

import dev.howdah.report.ReportFormats;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/**
 * The parsed command line. It is declared in code, since reading annotations would slow every
 * start.
 */
final class CliArguments {
  private final CommandLine commandLine;
  private final ParseResult parsed;

  CliArguments(String[] args) {
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    commandLine =
        new CommandLine(specification()).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    try {
      parsed = commandLine.parseArgs(args);
    } catch (CommandLine.ParameterException e) {
      throw new UsageException(e.getMessage() + ". See howdah --help.");
    }
  }

  private static CommandSpec specification() {
    CommandSpec spec = CommandSpec.create().name("howdah");
    spec.usageMessage()
        .sortOptions(false)
        .width(100)
        .customSynopsis("howdah [COMMAND] [OPTIONS] [PATHS]")
        .description(
            "",
            "Commands:",
            "  analyse, analyze   Report the problems in PHP code. This is the default.",
            "  clear-result-cache Remove the results that earlier runs left under tmpDir.",
            "  explain IDENTIFIER Tell what an identifier means and how to fix it.",
            "  narrow-ignores     Rewrite blanket ignore comments to the identifiers that they hide.",
            "");
    spec.addPositional(
        PositionalParamSpec.builder().arity("0..*").type(String[].class).hidden(true).build());
    addAnalysisOptions(spec);
    addConsoleOptions(spec);
    return spec;
  }

  private static void addAnalysisOptions(CommandSpec spec) {
    spec.addOption(
        valued(
                "FILE",
                "The configuration; by default phpstan.neon or its .dist.",
                "-c",
                "--configuration")
            .build());
    spec.addOption(valued("LEVEL", "From 0 to 10, or max.", "-l", "--level").build());
    spec.addOption(
        valued(
                "FORMAT",
                "One of " + String.join(", ", ReportFormats.names()) + ".",
                "--error-format")
            .build());
    spec.addOption(
        valued("ID", "Report only these identifiers; * is a wildcard.", "--only-identifier")
            .type(String[].class)
            .splitRegex(",")
            .build());
    spec.addOption(
        valued(
                "FILE",
                "Write the findings to a .neon or .php baseline.",
                "-b",
                "--generate-baseline")
            .arity("0..1")
            .fallbackValue("phpstan-baseline.neon")
            .build());
    spec.addOption(
        flag("Write a baseline even if there are no findings.", "--allow-empty-baseline").build());
    spec.addOption(
        valued("FILE", "Read this file for symbols. It is not run.", "-a", "--autoload-file")
            .build());
    spec.addOption(
        valued("JAR", "Load the Java extensions in this jar; repeatable.", "--extensions")
            .type(String[].class)
            .build());
    spec.addOption(valued("N", "The most threads to use.", "--threads").type(int.class).build());
  }

  private static void addConsoleOptions(CommandSpec spec) {
    spec.addOption(flag("Show no progress bar.", "--no-progress").build());
    spec.addOption(flag("Use colour even without a terminal.", "--ansi").build());
    spec.addOption(flag("Use no colour.", "--no-ansi").build());
    spec.addOption(
        flag("Add identifiers to the raw format, and print a summary.", "-v", "--verbose")
            .type(boolean[].class)
            .build());
    spec.addOption(flag("Print no report.", "-q", "--quiet").build());
    spec.addOption(
        flag("Use one thread and no cache, and name each file before it is analysed.", "--debug")
            .build());
    spec.addOption(
        valued("SIZE", "Has no effect; set -Xmx in JAVA_OPTS instead.", "--memory-limit").build());
    spec.addOption(flag("", "-n", "--no-interaction").hidden(true).build());
    spec.addOption(flag("", "--xdebug").hidden(true).build());
    spec.addOption(flag("Print the version.", "-V", "--version").build());
    spec.addOption(flag("Print this help.", "-h", "--help").build());
  }

  private static OptionSpec.Builder flag(String description, String... names) {
    return OptionSpec.builder(names).description(description).arity("0");
  }

  private static OptionSpec.Builder valued(String label, String description, String... names) {
    return OptionSpec.builder(names).paramLabel(label).description(description).type(String.class);
  }

  String command() {
    return words().isEmpty() ? "analyse" : words().get(0);
  }

  List<String> paths() {
    return words().isEmpty() ? List.of() : words().subList(1, words().size());
  }

  private List<String> words() {
    return List.of(parsed.matchedPositionalValue(0, new String[0]));
  }

  boolean has(String option) {
    return parsed.hasMatchedOption(option);
  }

  Optional<String> value(String option) {
    return has(option)
        ? Optional.of(String.valueOf(parsed.matchedOption(option).<Object>getValue()))
        : Optional.empty();
  }

  List<String> values(String option) {
    return List.of(parsed.matchedOptionValue(option, new String[0]));
  }

  String help() {
    return commandLine.getUsageMessage(CommandLine.Help.Ansi.OFF);
  }
}
