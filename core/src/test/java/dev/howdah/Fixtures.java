package dev.howdah;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The PHP files that test rules and inference, as varied code for other tests. */
final class Fixtures {
  private static final Path ROOT = Path.of("../testing/src/test/resources");

  private Fixtures() {}

  /** In the order of their paths. */
  static List<Source> sources() throws IOException {
    List<Source> sources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(ROOT)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".php")).sorted().toList()) {
        sources.add(Source.of(file, Files.readAllBytes(file)));
      }
    }
    return sources;
  }
}
