package dev.howdah.internal.config;

import dev.howdah.internal.io.FilePaths;
import dev.howdah.internal.io.PathPattern;
import dev.howdah.internal.neon.NeonValue;
import dev.howdah.internal.neon.NeonValue.Item;
import dev.howdah.internal.neon.NeonValue.Items;
import dev.howdah.internal.neon.NeonValue.Scalar;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns NEON into plain lists, maps and scalars, with {@code %references%} filled in and paths made
 * absolute.
 */
final class ParameterExpander {
  private static final Pattern REFERENCE = Pattern.compile("%([\\w.-]*)%");
  private static final int MAX_REFERENCES = 1_000_000;
  private static final int MAX_LENGTH = 1_000_000;
  private static final int MAX_DEPTH = 64;

  private final Map<String, Item> parameters;
  private final String workingDirectory;
  private final Map<String, String> environment;
  private final Set<String> referenced = new HashSet<>();
  private final Set<String> expanding = new LinkedHashSet<>();
  private int references;

  ParameterExpander(
      Map<String, Item> parameters, Path workingDirectory, Map<String, String> environment) {
    this.parameters = parameters;
    this.workingDirectory = FilePaths.text(workingDirectory);
    this.environment = environment;
  }

  /** Whether a value expanded so far used this parameter. */
  boolean isReferenced(String name) {
    return referenced.contains(name);
  }

  /** With {@code isPath}, every string is a path relative to the file in which it stands. */
  @Nullable Object expand(NeonValue value, boolean isPath) {
    if (value instanceof Items items) {
      return expandItems(items.items(), isPath);
    }
    if (value instanceof NeonValue.Entity entity) {
      List<Item> arguments = entity.arguments().items();
      if (isPath
          && entity.name() instanceof Scalar
          && arguments.size() == 1
          && arguments.get(0).value() instanceof Scalar mark
          && "?".equals(mark.value())) {
        return expand(entity.name(), true);
      }
      throw value.error("A value with parentheses must be quoted.");
    }
    Object scalar = ((Scalar) value).value();
    if (!(scalar instanceof String text)) {
      return isPath && scalar instanceof Long ? path(scalar.toString(), value) : scalar;
    }
    if (text.startsWith("%") && text.length() > 2 && REFERENCE.matcher(text).matches()) {
      return follow(text.substring(1, text.length() - 1), value, isPath);
    }
    String filled = text.indexOf('%') < 0 ? text : fill(text, value);
    return isPath ? path(filled, value) : filled;
  }

  private static String path(String text, NeonValue place) {
    if (text.indexOf('\0') >= 0) {
      throw place.error("A path cannot hold a null character.");
    }
    return text.startsWith("phar://")
        ? text
        : PathPattern.of(FilePaths.text(FilePaths.directoryOf(place.file())), text).text();
  }

  private Object expandItems(List<Item> items, boolean isPath) {
    boolean isList = true;
    for (Item item : items) {
      isList &= item.key() == null;
    }
    if (isList) {
      List<@Nullable Object> list = new ArrayList<>(items.size());
      for (Item item : items) {
        list.add(expand(item.value(), isPath));
      }
      return list;
    }
    Map<Object, @Nullable Object> map = new LinkedHashMap<>();
    for (Item item : items) {
      Object key =
          item.key() == null
              ? Integer.valueOf(map.size())
              : MergedParameters.withoutMark(item.key());
      map.put(key, expand(item.value(), isPath || key.equals("path") || key.equals("paths")));
    }
    return map;
  }

  private String fill(String text, NeonValue place) {
    StringBuilder filled = new StringBuilder();
    Matcher reference = REFERENCE.matcher(text);
    int copied = 0;
    while (reference.find()) {
      String name = reference.group(1);
      Object value = name.isEmpty() ? "%" : follow(name, place, false);
      if (value instanceof List || value instanceof Map) {
        throw place.error("%" + name + "% is a list or map, which cannot be part of a string.");
      }
      filled.append(text, copied, reference.start()).append(value == null ? "" : value);
      copied = reference.end();
      if (filled.length() > MAX_LENGTH) {
        throw place.error("This value expands to more than " + MAX_LENGTH + " characters.");
      }
    }
    return filled.append(text, copied, text.length()).toString();
  }

  private @Nullable Object follow(String name, NeonValue place, boolean isPath) {
    if (!expanding.add(name)) {
      throw place.error(
          "Parameters refer to each other in a circle: " + String.join(", ", expanding) + ".");
    }
    if (++references > MAX_REFERENCES || expanding.size() > MAX_DEPTH) {
      throw place.error("Too many references between parameters.");
    }
    NeonValue target = written(name);
    Object value = target == null ? predefined(name, place) : expand(target, isPath);
    expanding.remove(name);
    return target == null && isPath && value instanceof String text ? path(text, place) : value;
  }

  private @Nullable NeonValue written(String name) {
    Item entry = parameters.get(name);
    if (entry != null) {
      referenced.add(name);
      return entry.value();
    }
    int dot = name.lastIndexOf('.');
    return dot > 0 && written(name.substring(0, dot)) instanceof Items parent
        ? parent.get(name.substring(dot + 1))
        : null;
  }

  private Object predefined(String name, NeonValue place) {
    if (name.startsWith("env.")) {
      String value = environment.get(name.substring("env.".length()));
      if (value == null) {
        throw place.error("The environment variable in %" + name + "% is not set.");
      }
      return value;
    }
    return switch (name) {
      case "currentWorkingDirectory" -> workingDirectory;
      case "rootDir" -> workingDirectory + "/vendor/phpstan/phpstan";
      case "sysGetTempDir" -> System.getProperty("java.io.tmpdir");
      case "tmpDir" -> System.getProperty("java.io.tmpdir") + "/phpstan";
      default -> {
        ConfigParameter declared = Parameters.find(name);
        if (declared == null) {
          throw place.error("%" + name + "% names no parameter. Write %% for a percent sign.");
        }
        yield declared.defaultValue();
      }
    };
  }
}
