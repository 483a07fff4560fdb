package dev.howdah.internal.config;

import dev.howdah.internal.common.PhpVersionSetting;
import dev.howdah.internal.io.FilePaths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The values of all parameters.
 *
 * @param explicit those that were set, each in the form that its {@link ParameterShape} gives it
 * @param directory where the configuration file lies, if there is one
 * @param notices the one that names the extensions written in PHP, if that file has any
 */
public record Settings(
    Map<String, Object> explicit, @Nullable Path directory, List<String> notices) {
  public static final Settings DEFAULTS = new Settings(Map.of(), null, List.of());

  /** These settings with other values. */
  public Settings with(Map<String, Object> values) {
    return new Settings(Map.copyOf(values), directory, notices);
  }

  public List<Path> paths(String name, Path workingDirectory) {
    return strings(name).stream().map(path -> FilePaths.resolve(workingDirectory, path)).toList();
  }

  public boolean skipsPhpExtensions() {
    return !notices.isEmpty();
  }

  public int level() {
    return (Integer) explicit.getOrDefault("level", 0);
  }

  public boolean isSet(String name) {
    return explicit.containsKey(name);
  }

  public PhpVersionSetting phpVersion() {
    return get("phpVersion", PhpVersionSetting.class);
  }

  public boolean flag(String name) {
    return get(name, Boolean.class);
  }

  public int integer(String name) {
    return get(name, Integer.class);
  }

  public @Nullable String string(String name) {
    String text = get(name, String.class);
    return text.isEmpty() ? null : text;
  }

  /** The items of a list, or the keys of a map. */
  public List<String> strings(String name) {
    if (get(name, Object.class) instanceof Map) {
      return List.copyOf(stringMap(name).keySet());
    }
    return list(name, String.class);
  }

  public <T> List<T> list(String name, Class<T> itemType) {
    List<?> items = get(name, List.class);
    return cast(name, items, itemType);
  }

  public Map<String, String> stringMap(String name) {
    Map<?, ?> entries = get(name, Map.class);
    Map<String, String> result = new LinkedHashMap<>();
    entries.forEach((key, value) -> result.put((String) key, cast(name, value, String.class)));
    return Collections.unmodifiableMap(result);
  }

  public Map<String, List<String>> stringLists(String name) {
    Map<?, ?> entries = get(name, Map.class);
    Map<String, List<String>> result = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : entries.entrySet()) {
      List<?> items = cast(name, (Object) entry.getValue(), List.class);
      result.put((String) entry.getKey(), cast(name, items, String.class));
    }
    return Collections.unmodifiableMap(result);
  }

  private <T> T get(String name, Class<T> type) {
    Object value = explicit.get(name);
    if (value == null) {
      ConfigParameter parameter = Parameters.find(name);
      if (parameter == null) {
        throw new IllegalArgumentException("No parameter is named " + name + ".");
      }
      value = parameter.defaultAt(level());
    }
    return cast(name, value, type);
  }

  private static <T> List<T> cast(String name, List<?> items, Class<T> type) {
    List<T> result = new ArrayList<>(items.size());
    for (Object item : items) {
      result.add(cast(name, item, type));
    }
    return Collections.unmodifiableList(result);
  }

  private static <T> T cast(String name, Object value, Class<T> type) {
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException(
          "Parameter " + name + " holds no " + type.getSimpleName() + ".");
    }
    return type.cast(value);
  }
}
