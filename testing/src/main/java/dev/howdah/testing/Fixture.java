package dev.howdah.testing;

import static java.util.Objects.requireNonNull;

import dev.howdah.Config;
import dev.howdah.ConfigException;
import dev.howdah.Diagnostic;
import dev.howdah.types.PhpStrings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A PHP file under test, with what its comments say about the test. */
record Fixture(Path path, String text) {
  private static final Pattern OPTION =
      Pattern.compile("^// config: (\\S+) = (\\S+)$", Pattern.MULTILINE);
  private static final Pattern EXPECTATION = Pattern.compile("// error: (\\S+) ?(.*)$");
  private static final Pattern ONLY = Pattern.compile("^// only: (.*)$", Pattern.MULTILINE);

  static Fixture read(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      return new Fixture(file.toAbsolutePath().normalize(), PhpStrings.fromBytes(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + file + ".", e);
    }
  }

  /** The file itself or the PHP files below the directory, by the names that their tests get. */
  static Map<String, Path> under(Path root) {
    if (Files.isRegularFile(root)) {
      return Map.of(String.valueOf(root.getFileName()), root);
    }
    Map<String, Path> found = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      files
          .filter(file -> file.toString().endsWith(".php"))
          .forEach(file -> found.put(root.relativize(file).toString(), file));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + root + ".", e);
    }
    if (found.isEmpty()) {
      throw new AssertionError("There is no PHP file in " + root + ".");
    }
    return found;
  }

  /** The kit's defaults, then the test's settings, then the file's own. */
  Config config(int level, Consumer<Config.Builder> settings) {
    Config.Builder config =
        Config.builder()
            .level(level)
            .phpVersion(80400)
            .threads(1)
            .set("reportUndeclaredIdentifiers", true)
            .workingDirectory(requireNonNull(path.getParent()));
    settings.accept(config);
    OPTION.matcher(text).results().forEach(option -> set(config, option.group(1), option.group(2)));
    return config.build();
  }

  private static void set(Config.Builder config, String name, String value) {
    if (value.matches("\\d{1,9}")) {
      config.set(name, Integer.valueOf(value));
    } else if (value.matches("true|false")) {
      config.set(name, Boolean.valueOf(value));
    } else {
      try {
        config.set(name, value);
      } catch (ConfigException takesNoString) {
        config.set(name, List.of(value));
      }
    }
  }

  List<ExpectedError> expectations() {
    List<String> lines = text.lines().toList();
    List<ExpectedError> expected = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher comment = EXPECTATION.matcher(lines.get(i));
      if (comment.find()) {
        int target = i;
        while (target < lines.size() && lines.get(target).strip().startsWith("// error:")) {
          target++;
        }
        expected.add(
            new ExpectedError(
                target + 1,
                comment.group(1),
                comment.group(2).isEmpty() ? null : comment.group(2),
                null));
      }
    }
    return expected;
  }

  /** Whether a finding must be expected, by the file's {@code // only:} line. */
  Predicate<Diagnostic> concerns() {
    Matcher only = ONLY.matcher(text);
    List<String> prefixes =
        only.find() ? List.of(only.group(1).strip().split(" +", -1)) : List.of("");
    return found ->
        isAnalysers(found) || prefixes.stream().anyMatch(found.identifier()::startsWith);
  }

  /**
   * Whether this is a failure, a syntax error or the answer to a question in the code, which no
   * test may overlook.
   */
  static boolean isAnalysers(Diagnostic found) {
    return found.identifier().startsWith("phpstan.");
  }
}
