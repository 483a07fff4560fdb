package dev.howdah;

import static java.util.Objects.requireNonNull;

import dev.howdah.extension.Extension;
import dev.howdah.internal.common.Workers;
import dev.howdah.internal.config.ConfigLoader;
import dev.howdah.internal.config.Parameters;
import dev.howdah.internal.config.Settings;
import dev.howdah.internal.extension.ExtensionLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;

/**
 * The immutable settings of an analysis. Parameters go by PHPStan's names, dotted where they nest,
 * as in {@code exceptions.check.tooWideThrowType}. An accessor that takes a name throws {@link
 * IllegalArgumentException} unless a parameter of that name and form exists.
 */
public abstract class Config {
  /** The strictest level, which {@code level: max} stands for. */
  public static final int MAX_LEVEL = 10;

  Config() {}

  public static Builder builder() {
    return new Builder(Settings.DEFAULTS);
  }

  /**
   * Reads a NEON configuration file and all that it includes, as a {@link Loader} does by default.
   *
   * @throws ConfigException if a file cannot be read or holds an unknown key or a wrong value
   */
  public static Config load(Path file) {
    return loader().load(file);
  }

  public static Loader loader() {
    return new Loader();
  }

  /**
   * The {@code phpstan.neon}, {@code phpstan.neon.dist} or {@code phpstan.dist.neon} of a
   * directory.
   */
  public static Optional<Path> find(Path directory) {
    return ConfigLoader.FILE_NAMES.stream()
        .map(directory::resolve)
        .filter(Files::isRegularFile)
        .findFirst();
  }

  abstract Settings settings();

  /** The directory against which relative paths are resolved and shown. */
  public abstract Path workingDirectory();

  /** The most threads that an analysis uses. */
  public abstract int threads();

  public abstract List<Extension> extensions();

  public final int level() {
    return settings().level();
  }

  /** The files and directories to analyse when a call names none. */
  public final List<Path> paths() {
    return settings().paths("paths", workingDirectory());
  }

  /**
   * The PHP version, in the form of {@code PHP_VERSION_ID}. Unless it is set, an analysis asks
   * Composer first.
   */
  public final int phpVersion() {
    return settings().phpVersion().target();
  }

  /** The lower end of a configured range of versions, or else {@link #phpVersion}. */
  public final int minPhpVersion() {
    return settings().phpVersion().min();
  }

  /** The upper end of a configured range of versions, or else {@link #phpVersion}. */
  public final int maxPhpVersion() {
    return settings().phpVersion().max();
  }

  public final boolean flag(String name) {
    return settings().flag(name);
  }

  /** A text parameter, which is empty when it is not set. */
  public final Optional<String> string(String name) {
    return Optional.ofNullable(settings().string(name));
  }

  public final List<String> strings(String name) {
    return settings().strings(name);
  }

  /** A parameter that maps names to lists, such as {@code earlyTerminatingMethodCalls}. */
  public final Map<String, List<String>> stringLists(String name) {
    return settings().stringLists(name);
  }

  public final Builder toBuilder() {
    return new Builder(this);
  }

  /** Reads configuration files, where the defaults of {@link Config#load} do not fit. */
  public static final class Loader {
    private final Set<Path> skippedIncludes = new HashSet<>();
    private Path workingDirectory = Path.of("").toAbsolutePath();
    private ClassLoader classLoader =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), Config.class.getClassLoader());

    private Loader() {}

    /** The project's directory, by default the process's own. */
    public Loader workingDirectory(Path directory) {
      workingDirectory = directory.toAbsolutePath().normalize();
      return this;
    }

    /** Takes an included file as empty, such as a baseline that is about to be replaced. */
    public Loader skipInclude(Path file) {
      skippedIncludes.add(requireNonNull(file));
      return this;
    }

    /**
     * Where the Java classes under {@code rules} are, by default the thread's context class loader.
     */
    public Loader classLoader(ClassLoader loader) {
      classLoader = requireNonNull(loader);
      return this;
    }

    /**
     * Reads a file, which may be relative to the working directory, and all that it includes.
     *
     * @throws ConfigException if a file cannot be read or holds an unknown key or a wrong value
     */
    public Config load(Path file) {
      List<Extension> named = new ArrayList<>();
      // On a worker, since the caller's stack may have no room for nested values.
      Settings settings =
          new Workers(1)
              .run(
                  () ->
                      ConfigLoader.load(
                          workingDirectory.resolve(file).normalize(),
                          workingDirectory,
                          System.getenv(),
                          skippedIncludes,
                          name -> named.add(ExtensionLoader.instantiate(name, classLoader))));
      Builder builder = new Builder(settings).workingDirectory(workingDirectory);
      named.forEach(builder::addExtension);
      return builder.build();
    }
  }

  /** Collects settings. A wrong name or value gives a {@link ConfigException} at once. */
  public static final class Builder {
    private final Settings base;
    private final Map<String, Object> values = new HashMap<>();
    private final List<Extension> extensions = new ArrayList<>();
    private Path workingDirectory = Path.of("").toAbsolutePath();
    private int threads = Runtime.getRuntime().availableProcessors();

    private Builder(Settings base) {
      this.base = base;
      values.putAll(base.explicit());
    }

    private Builder(Config config) {
      this(config.settings());
      extensions.addAll(config.extensions());
      workingDirectory = config.workingDirectory();
      threads = config.threads();
    }

    /** From 0, the default, to {@link #MAX_LEVEL}. */
    public Builder level(int level) {
      return set("level", level);
    }

    public Builder paths(List<Path> paths) {
      return set("paths", paths);
    }

    /** In the form of {@code PHP_VERSION_ID}, such as 80300. */
    public Builder phpVersion(int version) {
      return set("phpVersion", version);
    }

    public Builder phpVersion(int min, int max) {
      return set("phpVersion", Map.of("min", min, "max", max));
    }

    public Builder threads(int count) {
      if (count < 1) {
        throw new ConfigException("The number of threads must be at least 1, not " + count + ".");
      }
      threads = count;
      return this;
    }

    public Builder workingDirectory(Path directory) {
      workingDirectory = directory.toAbsolutePath().normalize();
      return this;
    }

    /** Replaces a parameter with a boolean, number, string or path, or a list or map of those. */
    public Builder set(String parameter, Object value) {
      values.put(parameter, Parameters.convert(parameter, value));
      return this;
    }

    /** Extensions are asked in the order in which they are added, and before the built-in ones. */
    public Builder addExtension(Extension extension) {
      ExtensionLoader.check(requireNonNull(extension));
      extensions.add(extension);
      return this;
    }

    /**
     * Adds the {@link ServiceLoader} providers of {@link Extension}, except those whose class has
     * been added already.
     */
    public Builder discoverExtensions(ClassLoader loader) {
      ExtensionLoader.discover(loader, extensions).forEach(this::addExtension);
      return this;
    }

    public Config build() {
      return ImmutableConfigValue.of(base.with(values), workingDirectory, threads, extensions);
    }
  }
}
