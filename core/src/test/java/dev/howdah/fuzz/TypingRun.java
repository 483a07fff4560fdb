package dev.howdah.fuzz;

import dev.howdah.Config;
import dev.howdah.Diagnostic;
import dev.howdah.Howdah;
import dev.howdah.Workspace;
import dev.howdah.types.PhpStrings;
import dev.howdah.types.Verbosity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Types slips into the files of a project, and after each asks a workspace all that an editor
 * would. Its arguments are the number of slips and the project's directory.
 */
public final class TypingRun {
  /** Slips add up in one file, so that later ones meet code that is wrong already. */
  private static final int SLIPS_IN_A_FILE = 10;

  private final Workspace workspace;
  private final TypingSlips slips = new TypingSlips(1);
  private final List<String> failures = new ArrayList<>();
  private int parsed;

  private TypingRun(Workspace workspace) {
    this.workspace = workspace;
  }

  public static void main(String[] arguments) throws IOException {
    int count = Integer.parseInt(arguments[0]);
    Path root = Path.of(arguments[1]).toAbsolutePath();
    Config config = Config.builder().level(Config.MAX_LEVEL).workingDirectory(root).build();
    try (Workspace workspace = Howdah.open(List.of(root), config)) {
      List<Path> files = workspace.analyse().analysedFiles();
      TypingRun run = new TypingRun(workspace);
      Random random = new Random(1);
      for (int done = 0; done < count; done += SLIPS_IN_A_FILE) {
        run.typeInto(files.get(random.nextInt(files.size())));
      }
      run.failures.forEach(System.out::println);
      System.out.println(
          count
              + " slips, "
              + run.parsed
              + " of which parsed; "
              + run.failures.size()
              + " failures");
      if (!run.failures.isEmpty()) {
        throw new AssertionError("The failing texts are in the working directory.");
      }
    }
  }

  private void typeInto(Path file) throws IOException {
    String valid = PhpStrings.fromBytes(Files.readAllBytes(file));
    for (int i = 0; i < SLIPS_IN_A_FILE; i++) {
      String changed = i % 2 == 0 ? slips.any(valid) : slips.thatParse(valid, 4);
      workspace.update(file, changed);
      try {
        askAt(file, changed, Arrays.mismatch(valid.toCharArray(), changed.toCharArray()));
        if (check(file)) {
          parsed++;
          valid = changed;
        }
      } catch (RuntimeException | AssertionError failure) {
        Path kept = Path.of("slip-" + failures.size() + ".php");
        Files.write(kept, PhpStrings.toBytes(changed));
        failures.add(
            kept + ", from " + file + ": " + failure + " at " + failure.getStackTrace()[0]);
      }
    }
    workspace.revert(file);
  }

  /** Tells whether the file parses. */
  private boolean check(Path file) {
    boolean parses = true;
    for (Diagnostic found : workspace.diagnostics(file)) {
      if (found.identifier().equals("phpstan.internal")) {
        throw new AssertionError(found.toString());
      }
      parses &= !found.identifier().equals("phpstan.parse");
    }
    return parses;
  }

  private void askAt(Path file, String text, int offset) {
    String before = text.substring(0, Math.max(offset, 0));
    int line = 1 + (int) before.chars().filter(c -> c == '\n').count();
    int column = before.length() - before.lastIndexOf('\n');
    workspace.typeAt(file, line, column).ifPresent(type -> type.describe(Verbosity.PRECISE));
    workspace.symbolAt(file, line, column);
    workspace.membersAt(file, line, column);
    workspace.variablesAt(file, line, column);
  }
}
