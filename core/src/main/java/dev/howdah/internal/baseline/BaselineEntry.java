package dev.howdah.internal.baseline;

import dev.howdah.Diagnostic;
import dev.howdah.internal.io.FilePaths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * How often a file has one message.
 *
 * @param path relative to the baseline; within a trait it is the file of the class that uses it
 */
public record BaselineEntry(String path, String message, String identifier, int count) {
  /** The entries for what can be ignored, sorted by path, message and identifier. */
  public static List<BaselineEntry> of(List<Diagnostic> diagnostics, Path directory) {
    Map<Path, String> paths = new HashMap<>();
    SortedMap<BaselineEntry, Integer> counts =
        new TreeMap<>(
            Comparator.comparing(BaselineEntry::path)
                .thenComparing(BaselineEntry::message)
                .thenComparing(BaselineEntry::identifier));
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.canBeIgnored()) {
        String path =
            paths.computeIfAbsent(
                diagnostic.analysedFile(), file -> FilePaths.relative(directory, file));
        counts.merge(
            new BaselineEntry(path, diagnostic.message(), diagnostic.identifier(), 0),
            1,
            Integer::sum);
      }
    }
    List<BaselineEntry> entries = new ArrayList<>(counts.size());
    counts.forEach(
        (entry, count) ->
            entries.add(new BaselineEntry(entry.path, entry.message, entry.identifier, count)));
    return entries;
  }
}
