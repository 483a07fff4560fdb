package dev.howdah.internal.composer;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.io.FileContents;
import dev.howdah.internal.io.FilePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What {@code composer.json} and {@code installed.json} say of a project. Without them it is empty.
 */
public final class ComposerProject {
  public static final String EXTENSION_INSTALLER = "phpstan/extension-installer";

  private final Path root;
  private final List<String> notices = new ArrayList<>();
  private final JsonValue manifest;
  private final List<Installed> packages = new ArrayList<>();
  private final Set<Path> vendorDirectories = new LinkedHashSet<>();

  private record Installed(String name, Path root, JsonValue manifest) {}

  private ComposerProject(Path root) {
    this.root = root;
    this.manifest = read(root.resolve("composer.json"));
    addVendorDirectory(
        FilePaths.resolve(root, manifest.get("config").get("vendor-dir").textOr("vendor")));
  }

  /** The project in the working directory, or else the one beside the configuration file. */
  public static ComposerProject find(Path workingDirectory, @Nullable Path configDirectory) {
    boolean besideConfig =
        configDirectory != null
            && !Files.exists(workingDirectory.resolve("composer.json"))
            && Files.exists(configDirectory.resolve("composer.json"));
    return new ComposerProject(besideConfig ? requireNonNull(configDirectory) : workingDirectory);
  }

  /**
   * Adds the packages installed in a directory, such as one whose autoloader a bootstrap file
   * loads.
   */
  public void addVendorDirectory(Path vendor) {
    if (!vendorDirectories.add(vendor)) {
      return;
    }
    Path composer = vendor.resolve("composer");
    JsonValue installed = read(composer.resolve("installed.json"));
    // Composer 1 wrote a bare list, without install paths.
    for (JsonValue entry :
        installed.items().isEmpty() ? installed.get("packages").items() : installed.items()) {
      String name = entry.get("name").textOr("");
      packages.add(
          new Installed(
              name,
              FilePaths.resolve(composer, entry.get("install-path").textOr("../" + name)),
              entry));
    }
    Path owner = FilePaths.directoryOf(vendor);
    if (!owner.equals(root) && !installed.equals(JsonValue.NONE)) {
      packages.add(new Installed("", owner, read(owner.resolve("composer.json"))));
    }
  }

  public Autoloading autoloading() {
    Autoloading autoloading = new Autoloading();
    autoloading.add(root, manifest.get("autoload"));
    autoloading.add(root, manifest.get("autoload-dev"));
    for (Installed installed : packages) {
      autoloading.add(installed.root(), installed.manifest().get("autoload"));
    }
    vendorDirectories.forEach(autoloading::addComposersOwn);
    return autoloading;
  }

  /** The range of {@code require.php}. */
  public @Nullable PhpConstraint requiredPhp() {
    return constraint(manifest.get("require"));
  }

  /** The version of {@code config.platform.php}, or else one that {@code require.php} allows. */
  public OptionalInt phpVersion() {
    PhpConstraint platform = constraint(manifest.get("config").get("platform"));
    PhpConstraint allowed =
        platform == null ? requiredPhp() : new PhpConstraint(platform.min(), platform.min());
    return allowed == null ? OptionalInt.empty() : OptionalInt.of(allowed.preferred());
  }

  private static @Nullable PhpConstraint constraint(JsonValue requirements) {
    String constraint = requirements.get("php").text();
    return constraint == null ? null : PhpConstraint.parse(constraint);
  }

  /**
   * The configuration files that {@code phpstan/extension-installer} includes, if it is installed.
   */
  public List<Path> installedPhpStanIncludes() {
    if (!hasExtensionInstaller()) {
      return List.of();
    }
    List<String> unwanted = manifest.get("extra").get(EXTENSION_INSTALLER).get("ignore").strings();
    List<Path> includes = new ArrayList<>();
    for (Installed installed : packages) {
      for (String include :
          installed.manifest().get("extra").get("phpstan").get("includes").strings()) {
        Path file = FilePaths.resolve(installed.root(), include);
        if (!unwanted.contains(installed.name()) && Files.exists(file)) {
          includes.add(file);
        }
      }
    }
    return includes;
  }

  /** Whether the project asks for the extension installer, and it has not been installed. */
  public boolean lacksExtensionInstaller() {
    return manifest.get("require-dev").fields().containsKey(EXTENSION_INSTALLER)
        && !hasExtensionInstaller();
  }

  private boolean hasExtensionInstaller() {
    return packages.stream().anyMatch(installed -> installed.name().equals(EXTENSION_INSTALLER));
  }

  /** The files that could not be used, each with the cause. */
  public List<String> notices() {
    return List.copyOf(notices);
  }

  private JsonValue read(Path file) {
    try {
      return Files.exists(file) ? JsonValue.read(file) : JsonValue.NONE;
    } catch (IOException e) {
      notices.add(FileContents.failure("use", file, e));
      return JsonValue.NONE;
    }
  }
}
