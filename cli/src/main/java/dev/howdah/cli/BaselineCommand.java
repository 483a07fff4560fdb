package dev.howdah.cli;

import dev.howdah.AnalysisResult;
import dev.howdah.Baseline;
import dev.howdah.Diagnostic;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;

/** Analyses without the old baseline and writes a new one, unless the analysis was incomplete. */
final class BaselineCommand {
  private final CliArguments arguments;
  private final Terminal terminal;

  BaselineCommand(CliArguments arguments, Terminal terminal) {
    this.arguments = arguments;
    this.terminal = terminal;
  }

  int run() throws IOException {
    String name = arguments.value("--generate-baseline").orElseThrow();
    Path file = terminal.workingDirectory().resolve(name).normalize();
    check(name, file);
    AnalysisResult result = new ProjectRun(arguments, terminal, Set.of(file)).analyse();
    if (!ProjectRun.sayFailures(result, terminal)) {
      terminal.say("No baseline was written, since not every file could be analysed.");
      return ExitCode.FINDINGS;
    }
    if (result.diagnostics().stream().noneMatch(Diagnostic::canBeIgnored)
        && !arguments.has("--allow-empty-baseline")) {
      terminal.say(
          "No baseline was written, since there is nothing to put in it. Pass --allow-empty-baseline to write it anyway.");
      return ExitCode.FINDINGS;
    }
    int written = Baseline.write(result, file);
    terminal.out().print("Baseline generated with " + ProjectRun.count(written, "error") + ".\n");
    int left = result.diagnostics().size() - written + result.generalErrors().size();
    if (left > 0) {
      terminal.say(
          "Note: "
              + ProjectRun.count(left, "error")
              + " cannot be put in a baseline. Analyse again to see what remains.");
    }
    return ExitCode.CLEAN;
  }

  private void check(String name, Path file) throws IOException {
    if (!name.endsWith(".neon") && !name.endsWith(".php")) {
      throw new UsageException(
          "The name of a baseline must end in .neon or .php, unlike '" + name + "'.");
    }
    if (arguments.has("--only-identifier")) {
      throw new UsageException(
          "--only-identifier would drop all other entries from the baseline, so it cannot go with --generate-baseline.");
    }
    // In "analyse -b src/a.php" the path is taken for the baseline's name.
    if (Files.isRegularFile(file)
        && !isReplaceable(
            new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1).replace("\0", ""))) {
      throw new UsageException(name + " exists and is not a baseline, so it is not replaced.");
    }
  }

  private static boolean isReplaceable(String content) {
    boolean configures = Pattern.compile("(?m)^(includes|[ \\t]+level):").matcher(content).find();
    boolean isEmpty =
        content
            .replaceAll(
                "(?m)^[ \\t]*(#|//).*|<\\?php|declare\\s*\\(.*?\\)|return|parameters|[\\s\\[\\];:]",
                "")
            .isEmpty();
    return isEmpty || (content.contains("ignoreErrors") && !configures);
  }
}
