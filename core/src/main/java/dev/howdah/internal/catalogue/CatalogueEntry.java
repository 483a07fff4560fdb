package dev.howdah.internal.catalogue;

import dev.howdah.Catalogue;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An entry as its family's Markdown file gives it, with the level from the index. */
record CatalogueEntry(
    String family, List<String> identifiers, int level, String meaning, String fix, String example)
    implements Catalogue.Entry {
  private static final Pattern LAYOUT =
      Pattern.compile("([^\n]+)\n\n(.+?)\n\nFix: (.+?)\n\n```php\n(.+\n)```\\s*", Pattern.DOTALL);

  /** The entries of one file, all at level 0. */
  static List<CatalogueEntry> parse(String family, String markdown) {
    List<CatalogueEntry> entries = new ArrayList<>();
    String[] sections = markdown.replace("\r\n", "\n").split("(?m)^## ", -1);
    for (int i = 1; i < sections.length; i++) {
      Matcher parts = LAYOUT.matcher(sections[i]);
      if (!parts.matches()) {
        throw new IllegalArgumentException(
            "An entry in " + family + ".md lacks its meaning, fix or example: " + sections[i]);
      }
      entries.add(
          new CatalogueEntry(
              family,
              List.of(parts.group(1).split(", ", -1)),
              0,
              parts.group(2).replace('\n', ' '),
              parts.group(3).replace('\n', ' '),
              parts.group(4)));
    }
    return entries;
  }

  CatalogueEntry at(int firstLevel) {
    return new CatalogueEntry(family, identifiers, firstLevel, meaning, fix, example);
  }

  /** The identifier by which the index knows it. */
  String key() {
    return identifiers.get(0);
  }
}
