package dev.howdah;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Runs a test for each PHP file under a folder of the test resources. */
final class Fixtures {
  private static final Pattern OPTION =
      Pattern.compile("^// config: (\\S+) = (\\S+)$", Pattern.MULTILINE);

  private Fixtures() {}

  interface Check {
    void run(Path file, String source) throws IOException;
  }

  /** The system property {@code fixtures} keeps only the paths that contain its value. */
  static List<DynamicTest> each(String folder, Check check) throws IOException {
    Path root = Path.of("src/test/resources", folder).toAbsolutePath();
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(
              file ->
                  file.toString().endsWith(".php")
                      && file.toString().contains(System.getProperty("fixtures", "")))
          .sorted()
          .map(
              file ->
                  DynamicTest.dynamicTest(
                      root.relativize(file).toString(),
                      () -> check.run(file, Files.readString(file))))
          .toList();
    }
  }

  /** Every fixture, in the order of their paths. */
  static List<Source> sources() throws IOException {
    List<Source> sources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src/test/resources"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".php")).sorted().toList()) {
        sources.add(Source.of(file, Files.readAllBytes(file)));
      }
    }
    return sources;
  }

  /** PHP 8.4 at the given level, changed by the source's {@code // config: name = value} lines. */
  static Config config(Path file, String source, int level) {
    Config.Builder config =
        Config.builder()
            .level(level)
            .phpVersion(80400)
            .threads(1)
            .set("reportUndeclaredIdentifiers", true)
            .workingDirectory(file.getParent());
    for (Matcher option = OPTION.matcher(source); option.find(); ) {
      String value = option.group(2);
      config.set(
          option.group(1),
          value.matches("\\d+")
              ? (Object) Integer.valueOf(value)
              : value.matches("true|false") ? (Object) Boolean.valueOf(value) : List.of(value));
    }
    return config.build();
  }
}
