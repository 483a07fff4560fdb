package dev.howdah.internal.config;

import dev.howdah.ConfigException;
import dev.howdah.internal.common.PhpVersionSetting;
import dev.howdah.internal.common.Spelling;
import dev.howdah.internal.composer.ComposerProject;
import dev.howdah.internal.extension.ExtensionLoader;
import dev.howdah.internal.io.FileContents;
import dev.howdah.internal.io.FilePaths;
import dev.howdah.internal.neon.Neon;
import dev.howdah.internal.neon.NeonValue;
import dev.howdah.internal.neon.NeonValue.Item;
import dev.howdah.internal.neon.NeonValue.Items;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a configuration file and those that it includes, and merges their parameters. */
final class ConfigFiles {
  private static final List<String> SECTIONS =
      List.of(
          "parameters",
          "includes",
          "services",
          "rules",
          "parametersSchema",
          "conditionalTags",
          "extensions",
          "expandRelativePaths",
          "decorator",
          "autowiredAttributeServices");
  private static final Pattern LEVEL_FILE =
      Pattern.compile("/conf/config\\.level(\\d+|max)\\.neon$");

  private final Path workingDirectory;
  private final ParameterExpander includePaths;
  private final MergedParameters parameters = new MergedParameters();
  private final PhpExtensionNotice phpExtensions = new PhpExtensionNotice();
  private final Set<String> extensionParameters = new HashSet<>();
  private final Set<Path> done = new HashSet<>();
  private final Set<Path> open = new HashSet<>();
  private final Map<String, NeonValue> javaClasses = new LinkedHashMap<>();
  private final int phpVersion;
  private boolean lacksExtension;

  ConfigFiles(
      Path workingDirectory,
      Map<String, String> environment,
      Set<Path> skipped,
      ComposerProject composer) {
    phpVersion = composer.phpVersion().orElse(PhpVersionSetting.DEFAULT);
    if (composer.lacksExtensionInstaller()) {
      lacksExtension = true;
      phpExtensions.add(ComposerProject.EXTENSION_INSTALLER + " (not installed)");
    }
    this.workingDirectory = workingDirectory;
    this.includePaths = new ParameterExpander(Map.of(), workingDirectory, environment);
    for (Path file : skipped) {
      done.add(identity(workingDirectory.resolve(file).normalize()));
    }
  }

  MergedParameters parameters() {
    return parameters;
  }

  /** The Java classes under {@code rules}, each with the place that first names it. */
  Map<String, NeonValue> javaClasses() {
    return javaClasses;
  }

  List<String> notices() {
    return phpExtensions.notices();
  }

  /** Whether an extension declares this parameter, or might if it were installed. */
  boolean belongsToExtension(String name) {
    return lacksExtension || extensionParameters.contains(name);
  }

  void read(Path file) {
    Path identity = identity(file);
    if (!done.add(identity)) {
      return;
    }
    NeonValue document = parse(file);
    if (document.isNull()) {
      return;
    }
    if (!(document instanceof Items sections)) {
      throw document.error("Expected sections such as 'parameters:'.");
    }
    open.add(identity);
    for (Item section : sections.items()) {
      if ("includes".equals(section.key())) {
        itemsOf(section).forEach(include -> include(include.value()));
      }
    }
    open.remove(identity);
    sections.items().forEach(section -> section(file, section));
  }

  private void section(Path file, Item section) {
    String name = MergedParameters.withoutMark(Objects.requireNonNullElse(section.key(), "-"));
    switch (name) {
      case "parameters" -> {
        parameters.add(section.value());
        if (isExtension(file)) {
          declare(section);
        }
      }
      case "parametersSchema" -> declare(section);
      case "services" -> notePhpClasses(file, section.value());
      case "rules" -> addRules(file, section);
      default -> {
        if (!SECTIONS.contains(name)) {
          String advice =
              Parameters.find(name) != null
                  ? "It belongs under 'parameters'."
                  : "The nearest known one is '" + Spelling.nearest(name, SECTIONS) + "'.";
          throw section.start().error("Unknown section '" + name + "'. " + advice);
        }
      }
    }
  }

  private void addRules(Path file, Item section) {
    List<Item> inPhp = new ArrayList<>();
    for (Item item : itemsOf(section)) {
      if (item.value() instanceof NeonValue.Scalar scalar
          && scalar.value() instanceof String name
          && ExtensionLoader.isJavaClassName(name)) {
        javaClasses.putIfAbsent(name, scalar);
      } else {
        inPhp.add(item);
      }
    }
    if (!inPhp.isEmpty()) {
      notePhpClasses(file, new Items(file, section.value().line(), inPhp));
    }
  }

  private void notePhpClasses(Path file, NeonValue section) {
    if (isExtension(file)) {
      phpExtensions.add(FilePaths.display(workingDirectory, file));
    } else if (section instanceof Items classes) {
      phpExtensions.addClasses(classes);
    }
  }

  private void declare(Item section) {
    for (Item parameter : itemsOf(section)) {
      if (parameter.key() != null) {
        extensionParameters.add(parameter.key());
      }
    }
  }

  private void include(NeonValue entry) {
    if (!(includePaths.expand(entry, true) instanceof String path)) {
      throw entry.error("An include must be a path.");
    }
    Matcher level = LEVEL_FILE.matcher(path);
    boolean isPhpStans = path.startsWith("phar://") || path.contains("/phpstan/phpstan/");
    if (isPhpStans && path.endsWith("/bleedingEdge.neon")) {
      enableBleedingEdge(entry);
    } else if (isPhpStans && level.find()) {
      set(entry, "level", level.group(1));
    } else if (path.startsWith("phar://")) {
      phpExtensions.add(path);
    } else {
      includeFile(FilePaths.resolve(workingDirectory, path), entry);
    }
  }

  private void includeFile(Path file, NeonValue entry) {
    String shown = FilePaths.display(workingDirectory, file);
    Path identity = identity(file);
    if (open.contains(identity)) {
      throw entry.error(shown + " includes itself.");
    }
    if (Files.exists(file) || done.contains(identity)) {
      read(file);
    } else if (isInVendor(file)) {
      lacksExtension = true;
      phpExtensions.add(shown + " (not installed)");
    } else {
      throw entry.error("The included file " + shown + " does not exist.");
    }
  }

  private void enableBleedingEdge(NeonValue entry) {
    phpExtensions.add("bleedingEdge.neon");
    for (ConfigParameter parameter : Parameters.all()) {
      if (parameter.name().startsWith("featureToggles.")
          && parameter.shape() == ParameterShape.FLAG) {
        set(entry, parameter.name(), true);
      }
    }
  }

  private void set(NeonValue place, String name, Object value) {
    Item item = new Item(place, name, new NeonValue.Scalar(place.file(), place.line(), value));
    parameters.add(new Items(place.file(), place.line(), List.of(item)));
  }

  private NeonValue parse(Path file) {
    try {
      String text = FileContents.readText(file);
      return FilePaths.text(file).endsWith(".php")
          ? PhpConfigReader.read(file, text, phpVersion)
          : Neon.parse(file, text);
    } catch (IOException e) {
      throw new ConfigException(FileContents.failure("read", file, e), e);
    } catch (PhpConfigReader.NeedsRunningException e) {
      phpExtensions.add(
          FilePaths.display(workingDirectory, file)
              + " (skipped for the code on "
              + e.getMessage()
              + ")");
      return new NeonValue.Scalar(file, 1, null);
    }
  }

  private boolean isExtension(Path file) {
    return isInVendor(file) || file.endsWith("extension.neon");
  }

  private boolean isInVendor(Path file) {
    return FilePaths.isInVendor(workingDirectory, file);
  }

  private static List<Item> itemsOf(Item section) {
    if (section.value() instanceof Items items) {
      return items.items();
    }
    if (!section.value().isNull()) {
      throw section.start().error("'" + section.key() + "' must be a list or map.");
    }
    return List.of();
  }

  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException missing) {
      return file;
    }
  }
}
