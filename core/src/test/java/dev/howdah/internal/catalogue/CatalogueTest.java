package dev.howdah.internal.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.Catalogue;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Keeps the catalogue complete and true. {@code -Dhowdah.updateDocs=true} rewrites its index and
 * the pages in the docs.
 */
class CatalogueTest {
  private static final Path RESOURCES = Path.of("src/main/resources/dev/howdah/internal/catalogue");
  private static final Path PAGES = Path.of("../docs/identifiers");
  private static final boolean UPDATES = Boolean.getBoolean("howdah.updateDocs");

  @Test
  void everyIdentifierHasExactlyOneEntry() throws IOException {
    List<String> explained =
        written().stream().flatMap(entry -> entry.identifiers().stream()).toList();
    Set<String> declared = DeclaredIdentifiers.all();
    List<String> faults = new ArrayList<>();
    for (String identifier : declared) {
      int count = Collections.frequency(explained, identifier);
      if (count != 1) {
        faults.add(identifier + " has " + count + " entries");
      }
    }
    explained.stream()
        .filter(identifier -> !declared.contains(identifier))
        .forEach(identifier -> faults.add(identifier + " is never reported"));
    assertThat(faults).isEmpty();
  }

  @Test
  void examplesAreReportedFromTheLevelsThatIndexAndPagesShow(@TempDir Path root)
      throws IOException {
    List<CatalogueEntry> measured = new ArrayList<>();
    List<String> silent = new ArrayList<>();
    for (CatalogueEntry entry : written()) {
      new Examples(root)
          .firstLevel(entry)
          .ifPresentOrElse(level -> measured.add(entry.at(level)), () -> silent.add(entry.key()));
    }
    assertThat(silent).as("examples that raise none of their identifiers").isEmpty();

    assertGenerated(
        RESOURCES.resolve("index.txt"),
        measured.stream()
            .map(entry -> entry.family() + " " + entry.key() + " " + entry.level() + "\n")
            .collect(Collectors.joining()));
    Map<String, String> pages = CataloguePages.of(measured);
    for (Map.Entry<String, String> page : pages.entrySet()) {
      assertGenerated(PAGES.resolve(page.getKey()), page.getValue());
    }
    assertThat(PAGES.toFile().list()).containsExactlyInAnyOrderElementsOf(pages.keySet());
    if (!UPDATES) {
      assertThat(Catalogue.load().entries()).isEqualTo(measured);
    }
  }

  @Test
  void findsAnEntryByAnyOfItsIdentifiers() {
    Catalogue catalogue = Catalogue.load();
    assertThat(catalogue.find("staticMethod.nameCase"))
        .isPresent()
        .isEqualTo(catalogue.find("function.nameCase"));
    assertThat(catalogue.find("argument.typo")).isEmpty();
    assertThat(catalogue.nearest("argument.typo")).isEqualTo("argument.type");
  }

  private static List<CatalogueEntry> written() throws IOException {
    List<CatalogueEntry> entries = new ArrayList<>();
    try (Stream<Path> files = Files.list(RESOURCES)) {
      for (String name :
          files
              .map(file -> file.getFileName().toString())
              .filter(file -> file.endsWith(".md"))
              .sorted()
              .toList()) {
        entries.addAll(
            CatalogueEntry.parse(
                name.replace(".md", ""), Files.readString(RESOURCES.resolve(name))));
      }
    }
    return entries;
  }

  private static void assertGenerated(Path file, String expected) throws IOException {
    if (UPDATES) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, expected);
    }
    assertThat(file)
        .as("%s, which -Dhowdah.updateDocs=true rewrites", file)
        .usingCharset(StandardCharsets.UTF_8)
        .hasContent(expected);
  }
}
