package dev.howdah.internal.config;

import dev.howdah.Config;
import dev.howdah.internal.common.PhpVersionSetting;
import dev.howdah.internal.ignore.IgnoreEntries;
import dev.howdah.internal.io.FilePaths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The forms that a parameter's value takes, and the check and conversion of each. */
public enum ParameterShape {
  FLAG("true or false"),
  COUNT("a whole number from 1"),
  TEXT("a string"),
  PATH("a path"),
  STRINGS("a list of strings"),
  PATHS("a list of paths"),
  GLOBS("a list of paths or globs"),
  STRING_MAP("a map of names to strings"),
  STRING_LISTS("a map of names to lists of strings"),
  CONSTANTS("a list of names, or a map of names to types"),
  LEVEL("a number from 0 to 10, or max"),
  PHP_VERSION("a number from 70100 to 80599, or min and max"),
  IGNORES("a list of patterns or entries"),
  ANY("any value");

  private final String expectation;

  ParameterShape(String expectation) {
    this.expectation = expectation;
  }

  public String expectation() {
    return expectation;
  }

  /** The value as {@link Settings} holds it, or null when it does not have this form. */
  @Nullable Object convert(Object value) {
    return switch (this) {
      case FLAG -> value instanceof Boolean ? value : null;
      case COUNT -> integer(value, 1, Integer.MAX_VALUE);
      case TEXT, PATH -> text(value);
      case STRINGS, PATHS, GLOBS -> strings(value);
      case STRING_MAP, STRING_LISTS, CONSTANTS -> map(value);
      case LEVEL ->
          value.equals("max")
              ? Integer.valueOf(Config.MAX_LEVEL)
              : integer(value, 0, Config.MAX_LEVEL);
      case PHP_VERSION -> phpVersion(value);
      case IGNORES -> value instanceof List<?> entries ? IgnoreEntries.ofAll(entries) : null;
      case ANY -> value;
    };
  }

  private static @Nullable Integer integer(@Nullable Object value, int min, int max) {
    if (!(value instanceof Integer || value instanceof Long || value instanceof String)) {
      return null;
    }
    try {
      int number = Integer.parseInt(value.toString());
      return number >= min && number <= max ? number : null;
    } catch (NumberFormatException e) {
      return null;
    }
  }

  private static @Nullable String text(@Nullable Object value) {
    if (value instanceof Path path) {
      return FilePaths.text(path);
    }
    return value instanceof String text ? text : null;
  }

  private static @Nullable List<String> strings(@Nullable Object value) {
    if (!(value instanceof Collection<?> items)) {
      return null;
    }
    List<String> result = new ArrayList<>();
    for (Object item : items) {
      String text = text(item);
      if (text == null) {
        return null;
      }
      result.add(text);
    }
    return List.copyOf(result);
  }

  private @Nullable Map<String, Object> map(Object value) {
    Map<String, Object> result = new LinkedHashMap<>();
    if (value instanceof Map<?, ?> entries) {
      for (Map.Entry<?, ?> entry : entries.entrySet()) {
        Object item = this == STRING_LISTS ? strings(entry.getValue()) : text(entry.getValue());
        if (item == null) {
          return null;
        }
        if (entry.getKey() instanceof String key) {
          result.put(key, item);
        } else if (this == CONSTANTS) {
          result.putIfAbsent(item.toString(), "");
        } else {
          return null;
        }
      }
      return Collections.unmodifiableMap(result);
    }
    List<String> names = strings(value);
    if (names == null || (this != CONSTANTS && !names.isEmpty())) {
      return null;
    }
    for (String name : names) {
      result.put(name, "");
    }
    return Collections.unmodifiableMap(result);
  }

  private static @Nullable PhpVersionSetting phpVersion(Object value) {
    if (value instanceof Map<?, ?> range) {
      Integer min = version(range.get("min"));
      Integer max = version(range.get("max"));
      return min == null || max == null || min > max || range.size() != 2
          ? null
          : new PhpVersionSetting(min, max, true);
    }
    Integer version = version(value);
    return version == null ? null : PhpVersionSetting.of(version);
  }

  private static @Nullable Integer version(@Nullable Object value) {
    return integer(value, PhpVersionSetting.OLDEST, PhpVersionSetting.NEWEST);
  }
}
