package dev.howdah.internal.catalogue;

import static java.util.Objects.requireNonNull;

import dev.howdah.Catalogue;
import dev.howdah.internal.common.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The catalogue in the resources. {@code index.txt} has a line for each entry, with its family, its
 * first identifier and the level that {@code CatalogueTest} measured.
 */
public final class BundledCatalogue implements Catalogue {
  private final List<Entry> entries;
  private final Map<String, Entry> byIdentifier = new TreeMap<>();

  private BundledCatalogue(List<Entry> entries) {
    this.entries = List.copyOf(entries);
    for (Entry entry : entries) {
      entry.identifiers().forEach(identifier -> byIdentifier.put(identifier, entry));
    }
  }

  public static Catalogue read() {
    Map<String, Map<String, Integer>> levels = new LinkedHashMap<>();
    for (String line : resource("index.txt").lines().toList()) {
      String[] fields = line.split(" ", -1);
      levels
          .computeIfAbsent(fields[0], family -> new HashMap<>())
          .put(fields[1], Integer.valueOf(fields[2]));
    }
    List<Entry> entries = new ArrayList<>();
    levels.forEach(
        (family, byKey) -> {
          for (CatalogueEntry entry : CatalogueEntry.parse(family, resource(family + ".md"))) {
            Integer level = byKey.get(entry.key());
            if (level != null) {
              entries.add(entry.at(level));
            }
          }
        });
    return new BundledCatalogue(entries);
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(BundledCatalogue.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public List<Entry> entries() {
    return entries;
  }

  @Override
  public Optional<Entry> find(String identifier) {
    return Optional.ofNullable(byIdentifier.get(identifier));
  }

  @Override
  public String nearest(String text) {
    return Spelling.nearest(text, byIdentifier.keySet());
  }
}
