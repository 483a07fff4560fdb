package dev.howdah.internal.catalogue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes the catalogue as the pages under {@code docs/identifiers}. */
final class CataloguePages {
  private static final String MARK =
      "<!-- Generated from core/src/main/resources/dev/howdah/internal/catalogue by CatalogueTest. -->\n\n";
  private static final String INTRODUCTION =
      """
      # Identifiers

      Every finding has an identifier, by which it can be [ignored](../ignoring.md). `./howdah explain IDENTIFIER`
      prints its entry, and `Catalogue.load()` gives all entries to Java code.

      The level is the lowest at which the entry's example is reported; other code may need another. Examples are
      analysed as PHP 8.4, with the [parameters](../configuration.md) that their `// config:` lines name.

      | Identifier | Level | Family |
      |---|---|---|
      """;

  private CataloguePages() {}

  /** The text of each page, by file name. */
  static Map<String, String> of(List<CatalogueEntry> entries) {
    Map<String, String> pages = new TreeMap<>();
    Map<String, String> rows = new TreeMap<>();
    for (CatalogueEntry entry : entries) {
      String page = entry.family() + ".md";
      pages.putIfAbsent(
          page, MARK + "# Identifiers: " + entry.family() + "\n\n[All identifiers](README.md)\n");
      pages.merge(page, section(entry), String::concat);
      String link = page + "#" + entry.key().replace(".", "").toLowerCase(Locale.ROOT);
      for (String identifier : entry.identifiers()) {
        rows.put(
            identifier,
            "| [`"
                + identifier
                + "`]("
                + link
                + ") | "
                + entry.level()
                + " | "
                + entry.family()
                + " |\n");
      }
    }
    pages.put("README.md", MARK + INTRODUCTION + String.join("", rows.values()));
    return pages;
  }

  private static String section(CatalogueEntry entry) {
    String others =
        entry.identifiers().stream()
            .skip(1)
            .map(identifier -> "`" + identifier + "`")
            .collect(Collectors.joining(", "));
    return "\n## "
        + entry.key()
        + "\n\n"
        + (others.isEmpty() ? "" : "Also " + others + ".\n\n")
        + entry.meaning()
        + "\n\nFix: "
        + entry.fix()
        + "\n\nReported from level "
        + entry.level()
        + ":\n\n```php\n"
        + entry.example()
        + "```\n";
  }
}
