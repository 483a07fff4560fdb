package dev.howdah.internal.config;

import dev.howdah.ConfigException;
import dev.howdah.internal.composer.ComposerProject;
import dev.howdah.internal.ignore.IgnoreEntries;
import dev.howdah.internal.ignore.IgnoreEntry;
import dev.howdah.internal.io.FilePaths;
import dev.howdah.internal.neon.NeonValue;
import dev.howdah.internal.neon.NeonValue.Item;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes checked {@link Settings} of a configuration file. */
public final class ConfigLoader {
  /** What a project's configuration may be called, in order of preference. */
  public static final List<String> FILE_NAMES =
      List.of(
          "phpstan.neon",
          "phpstan.neon.dist",
          "phpstan.dist.neon",
          ".phpstan.neon",
          ".phpstan.neon.dist",
          ".phpstan.dist.neon");

  private final ConfigFiles files;
  private final ParameterExpander expander;

  private ConfigLoader(ConfigFiles files, ParameterExpander expander) {
    this.files = files;
    this.expander = expander;
  }

  /**
   * Both paths are absolute. Includes among {@code skipped} count as empty.
   *
   * @param javaClasses takes each Java class name under {@code rules}, and may refuse it with a
   *     {@link ConfigException}
   */
  public static Settings load(
      Path file,
      Path workingDirectory,
      Map<String, String> environment,
      Set<Path> skipped,
      Consumer<String> javaClasses) {
    Path directory = FilePaths.directoryOf(file);
    ComposerProject composer = ComposerProject.find(workingDirectory, directory);
    ConfigFiles files = new ConfigFiles(workingDirectory, environment, skipped, composer);
    composer.installedPhpStanIncludes().forEach(files::read);
    files.read(file);
    files
        .javaClasses()
        .forEach(
            (name, place) -> {
              try {
                javaClasses.accept(name);
              } catch (ConfigException e) {
                throw new ConfigException(
                    String.valueOf(place.error(String.valueOf(e.getMessage())).getMessage()), e);
              }
            });
    ConfigLoader loader =
        new ConfigLoader(
            files,
            new ParameterExpander(files.parameters().entries(), workingDirectory, environment));
    return new Settings(loader.values(), directory, files.notices());
  }

  private Map<String, Object> values() {
    Map<String, Object> values = new HashMap<>();
    Map<String, Item> unknown = new LinkedHashMap<>();
    for (Map.Entry<String, Item> entry : files.parameters().entries().entrySet()) {
      ConfigParameter parameter = Parameters.find(entry.getKey());
      if (parameter == null) {
        unknown.put(entry.getKey(), entry.getValue());
        continue;
      }
      Object value = value(parameter, entry.getValue());
      if (value != null) {
        values.put(
            parameter.name(),
            files.parameters().isReplaced(parameter.name())
                ? value
                : afterDefault(parameter, value));
      }
    }
    unknown.forEach(this::checkCustom);
    return Map.copyOf(values);
  }

  private void checkCustom(String name, Item entry) {
    if (!expander.isReferenced(name) && !files.belongsToExtension(name)) {
      throw entry.start().error(Parameters.unknown(name));
    }
  }

  private @Nullable Object value(ConfigParameter parameter, Item entry) {
    ParameterShape shape = parameter.shape();
    if (shape == ParameterShape.ANY) {
      return null;
    }
    if (shape == ParameterShape.IGNORES && entry.value() instanceof NeonValue.Items items) {
      return ignoreEntries(items);
    }
    Object plain =
        expander.expand(
            entry.value(),
            shape == ParameterShape.PATH
                || shape == ParameterShape.PATHS
                || shape == ParameterShape.GLOBS);
    try {
      return plain == null ? null : Parameters.convert(parameter.name(), plain);
    } catch (ConfigException e) {
      throw entry.start().error(String.valueOf(e.getMessage()));
    }
  }

  private List<IgnoreEntry> ignoreEntries(NeonValue.Items items) {
    List<IgnoreEntry> entries = new ArrayList<>(items.items().size());
    for (Item item : items.items()) {
      Object plain = expander.expand(item.value(), false);
      try {
        entries.addAll(IgnoreEntries.of(plain, item.start().file(), item.start().line()));
      } catch (ConfigException e) {
        throw item.value().error(String.valueOf(e.getMessage()));
      }
    }
    return List.copyOf(entries);
  }

  /** A file adds to a default list or map, as it does to that of an included file. */
  private static Object afterDefault(ConfigParameter parameter, Object value) {
    if (parameter.defaultValue() instanceof List<?> defaults
        && !defaults.isEmpty()
        && value instanceof List<?> added) {
      Set<Object> all = new LinkedHashSet<>(defaults);
      all.addAll(added);
      return List.copyOf(all);
    }
    if (parameter.defaultValue() instanceof Map<?, ?> defaults
        && value instanceof Map<?, ?> added) {
      Map<Object, Object> all = new LinkedHashMap<>(defaults);
      all.putAll(added);
      return Collections.unmodifiableMap(all);
    }
    return value;
  }
}
