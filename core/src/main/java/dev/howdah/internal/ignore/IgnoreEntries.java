package dev.howdah.internal.ignore;

import dev.howdah.ConfigException;
import dev.howdah.internal.common.Spelling;
import dev.howdah.internal.io.FilePaths;
import dev.howdah.internal.pcre.PcrePattern;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks the items of {@code ignoreErrors} and spreads their plural keys into single entries. */
public final class IgnoreEntries {
  private static final List<String> KEYS =
      List.of(
          "message",
          "messages",
          "rawMessage",
          "rawMessages",
          "identifier",
          "identifiers",
          "path",
          "paths",
          "count",
          "reportUnmatched",
          "comment");
  private static final List<@Nullable String> ABSENT = Collections.singletonList(null);

  private IgnoreEntries() {}

  public static List<IgnoreEntry> ofAll(List<?> items) {
    List<IgnoreEntry> entries = new ArrayList<>();
    for (Object item : items) {
      entries.addAll(of(item, null, 0));
    }
    return List.copyOf(entries);
  }

  /** Throws a {@link ConfigException} unless the item is a pattern or a valid map. */
  public static List<IgnoreEntry> of(@Nullable Object item, @Nullable Path file, int line) {
    Map<?, ?> fields = fieldsOf(item);
    int count = count(fields);
    Boolean reportUnmatched = reportUnmatched(fields);
    List<IgnoreEntry> entries = new ArrayList<>(1);
    for (String message : texts(fields, "message", "messages")) {
      PcrePattern pattern = message == null ? null : PcrePattern.of(message);
      for (String raw : texts(fields, "rawMessage", "rawMessages")) {
        for (String identifier : texts(fields, "identifier", "identifiers")) {
          for (String path : texts(fields, "path", "paths")) {
            entries.add(
                checked(
                    new IgnoreEntry(
                        pattern,
                        raw,
                        identifier == null ? null : new IdentifierPattern(identifier),
                        path,
                        count,
                        reportUnmatched,
                        file,
                        line)));
          }
        }
      }
    }
    return entries;
  }

  private static Map<?, ?> fieldsOf(@Nullable Object item) {
    if (item instanceof String pattern) {
      return Map.of("message", pattern);
    }
    if (!(item instanceof Map<?, ?> fields)) {
      throw new ConfigException(
          "An item of ignoreErrors must be a pattern or a map. Quote a pattern that starts with #.");
    }
    for (Object key : fields.keySet()) {
      if (!KEYS.contains(key)) {
        throw new ConfigException(
            "Unknown key '"
                + key
                + "' in ignoreErrors. The nearest known one is '"
                + Spelling.nearest(key.toString(), KEYS)
                + "'.");
      }
    }
    return fields;
  }

  private static IgnoreEntry checked(IgnoreEntry entry) {
    if (entry.pattern() != null && entry.rawMessage() != null) {
      throw new ConfigException(
          "An item of ignoreErrors cannot have both a message and a rawMessage.");
    }
    if (entry.pattern() == null
        && entry.rawMessage() == null
        && entry.identifier() == null
        && entry.path() == null) {
      throw new ConfigException(
          "An item of ignoreErrors needs a message, a rawMessage, an identifier or a path.");
    }
    return entry;
  }

  private static List<@Nullable String> texts(Map<?, ?> fields, String singular, String plural) {
    if (!fields.containsKey(plural)) {
      return fields.containsKey(singular)
          ? Collections.singletonList(text(fields.get(singular), singular))
          : ABSENT;
    }
    if (fields.containsKey(singular)) {
      throw new ConfigException(
          "An item of ignoreErrors cannot have both '" + singular + "' and '" + plural + "'.");
    }
    if (!(fields.get(plural) instanceof List<?> items)) {
      throw wrong(plural, "a list of strings");
    }
    List<@Nullable String> texts = new ArrayList<>();
    for (Object item : items) {
      texts.add(text(item, singular));
    }
    return texts;
  }

  private static String text(@Nullable Object value, String key) {
    if (value instanceof Path path) {
      return FilePaths.text(path);
    }
    if (value instanceof String text) {
      return text;
    }
    throw wrong(key, "a string, in quotes if it starts with #");
  }

  private static int count(Map<?, ?> fields) {
    Object count = fields.get("count");
    if (count == null) {
      return 0;
    }
    if ((count instanceof Long || count instanceof Integer) && ((Number) count).longValue() > 0) {
      return (int) Math.min(((Number) count).longValue(), Integer.MAX_VALUE);
    }
    throw wrong("count", "a whole number from 1");
  }

  private static @Nullable Boolean reportUnmatched(Map<?, ?> fields) {
    Object value = fields.get("reportUnmatched");
    if (value == null || value instanceof Boolean) {
      return (Boolean) value;
    }
    throw wrong("reportUnmatched", "true or false");
  }

  private static ConfigException wrong(String key, String expectation) {
    return new ConfigException("'" + key + "' in ignoreErrors must be " + expectation + ".");
  }
}
