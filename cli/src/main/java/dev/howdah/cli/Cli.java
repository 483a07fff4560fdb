package dev.howdah.cli;

import dev.howdah.AnalysisResult;
import dev.howdah.BlanketIgnores;
import dev.howdah.Config;
import dev.howdah.ConfigException;
import dev.howdah.Howdah;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.Set;
import java.util.stream.Stream;

/** Runs one command line and turns whatever goes wrong into a message and an exit code. */
final class Cli {
  private final Terminal terminal;

  Cli(Terminal terminal) {
    this.terminal = terminal;
  }

  int run(String... args) {
    try {
      int code = dispatch(new CliArguments(args));
      if (terminal.out().checkError()) {
        throw new IOException("Cannot write to standard output.");
      }
      return code;
    } catch (UsageException | ConfigException | InvalidPathException | IOException e) {
      terminal.say(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      terminal.say("Out of memory. Give Java more, as in JAVA_OPTS=-Xmx4g.");
    } catch (RuntimeException e) {
      terminal.say("Internal error: " + e);
      Stream.of(e.getStackTrace()).forEach(frame -> terminal.say("  at " + frame));
    }
    return ExitCode.MISUSE;
  }

  private int dispatch(CliArguments arguments) throws IOException {
    if (arguments.has("--help") || arguments.command().equals("help")) {
      terminal.out().print(arguments.help());
      return ExitCode.CLEAN;
    }
    if (arguments.has("--version")) {
      terminal.out().print("Howdah " + Howdah.version() + "\n");
      return ExitCode.CLEAN;
    }
    return switch (arguments.command()) {
      case "analyse", "analyze" ->
          arguments.has("--generate-baseline")
              ? new BaselineCommand(arguments, terminal).run()
              : new AnalyseCommand(arguments, terminal).run();
      case "clear-result-cache" -> clearResultCache(arguments);
      case "narrow-ignores" -> narrowIgnores(arguments);
      case "explain" -> new ExplainCommand(terminal).run(arguments.paths());
      default ->
          throw new UsageException(
              "Unknown command '"
                  + arguments.command()
                  + "'. To analyse a path, call howdah analyse PATH.");
    };
  }

  private int clearResultCache(CliArguments arguments) throws IOException {
    Config config = new ProjectRun(arguments, terminal, Set.of()).config();
    Howdah.clearResultCache(config);
    if (!arguments.has("--quiet")) {
      terminal
          .out()
          .print("Cleared the result cache in " + config.string("tmpDir").orElseThrow() + ".\n");
    }
    return ExitCode.CLEAN;
  }

  private int narrowIgnores(CliArguments arguments) {
    AnalysisResult result = new ProjectRun(arguments, terminal, Set.of()).analyse();
    BlanketIgnores outcome = BlanketIgnores.narrow(result);
    outcome.skipped().forEach(terminal::say);
    boolean complete = ProjectRun.sayFailures(result, terminal);
    terminal
        .out()
        .print(
            "Rewrote "
                + ProjectRun.count(outcome.rewritten(), "comment")
                + " in "
                + ProjectRun.count(outcome.changedFiles().size(), "file")
                + ".\n");
    return complete && outcome.skipped().isEmpty() ? ExitCode.CLEAN : ExitCode.FINDINGS;
  }
}
