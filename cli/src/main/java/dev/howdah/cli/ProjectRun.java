package dev.howdah.cli;

import dev.howdah.AnalysisResult;
import dev.howdah.Config;
import dev.howdah.Diagnostic;
import dev.howdah.Howdah;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What all commands share: the configuration as the options change it, and the analysis. */
final class ProjectRun {
  private final CliArguments arguments;
  private final Terminal terminal;
  private final Config config;

  ProjectRun(CliArguments arguments, Terminal terminal, Set<Path> skippedIncludes) {
    this.arguments = arguments;
    this.terminal = terminal;
    Path directory = terminal.workingDirectory();
    Optional<Path> file =
        arguments.value("--configuration").map(directory::resolve).or(() -> Config.find(directory));
    ClassLoader loader = ExtensionJars.loader(arguments.values("--extensions"), directory);
    Config.Loader files = Config.loader().workingDirectory(directory).classLoader(loader);
    skippedIncludes.forEach(files::skipInclude);
    config =
        withOptions(
            file.isPresent()
                ? files.load(file.get())
                : Config.builder().workingDirectory(directory).build(),
            loader);
  }

  private Config withOptions(Config base, ClassLoader loader) {
    Config.Builder builder = base.toBuilder();
    if (arguments.has("--extensions")) {
      builder.discoverExtensions(loader);
    }
    arguments.value("--level").ifPresent(level -> builder.set("level", level));
    arguments.value("--threads").ifPresent(threads -> builder.threads(Integer.parseInt(threads)));
    if (arguments.has("--debug")) {
      builder.threads(1);
    }
    if (base.string("tmpDir").isEmpty()) {
      String chosen = terminal.variable("TMPDIR");
      builder.set(
          "tmpDir",
          (chosen.isEmpty() ? System.getProperty("java.io.tmpdir") : chosen) + "/phpstan");
    }
    Optional<String> autoloader = arguments.value("--autoload-file");
    if (autoloader.isPresent()) {
      List<String> files = new ArrayList<>(base.strings("bootstrapFiles"));
      files.add(autoloader.get());
      builder.set("bootstrapFiles", files);
    }
    return builder.build();
  }

  Config config() {
    return config;
  }

  /** Throws a {@link UsageException} if there is no file to analyse at all. */
  AnalysisResult analyse() {
    List<Path> paths =
        arguments.paths().isEmpty()
            ? config.paths()
            : arguments.paths().stream().map(terminal.workingDirectory()::resolve).toList();
    if (paths.isEmpty()) {
      throw new UsageException(
          "Name a path to analyse, or set 'paths' in phpstan.neon. See howdah --help.");
    }
    AnalysisResult result;
    try (Progress progress = new Progress(terminal, progressStyle())) {
      Config effective =
          arguments.has("--debug") ? config.toBuilder().set("tmpDir", "").build() : config;
      result = Howdah.analyse(paths, effective, progress);
    }
    result.notices().forEach(notice -> terminal.say("Note: " + notice));
    if (result.analysedFiles().isEmpty()) {
      sayFailures(result, terminal);
      throw new UsageException("No files found to analyse.");
    }
    if (arguments.has("--verbose")) {
      terminal.say(
          "Analysed "
              + count(result.analysedFiles().size(), "file")
              + " at level "
              + config.level()
              + "; "
              + count(result.ignored().size(), "finding")
              + " ignored.");
    }
    return result;
  }

  private Progress.Style progressStyle() {
    if (arguments.has("--debug")) {
      return Progress.Style.FILE_NAMES;
    }
    return terminal.isInteractive() && !arguments.has("--no-progress") && !arguments.has("--quiet")
        ? Progress.Style.BAR
        : Progress.Style.NONE;
  }

  /** Names the files that could not be analysed, and tells whether there are none. */
  static boolean sayFailures(AnalysisResult result, Terminal terminal) {
    List<Diagnostic> failures = result.only(List.of()).diagnostics();
    for (Diagnostic failure : failures) {
      terminal.say(
          failure.identifier().equals("phpstan.path")
              ? failure.message()
              : failure.file() + ":" + failure.line() + ": " + failure.message());
    }
    return failures.isEmpty();
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
