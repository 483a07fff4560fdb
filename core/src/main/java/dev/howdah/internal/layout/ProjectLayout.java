package dev.howdah.internal.layout;

import dev.howdah.Config;
import dev.howdah.internal.analysis.DebugSymbols;
import dev.howdah.internal.common.Cancellation;
import dev.howdah.internal.common.Workers;
import dev.howdah.internal.composer.ComposerProject;
import dev.howdah.internal.composer.PhpConstraint;
import dev.howdah.internal.config.Settings;
import dev.howdah.internal.diagnostic.PlacedDiagnostic;
import dev.howdah.internal.extension.ReflectionHooks;
import dev.howdah.internal.ignore.ForeignIdentifiers;
import dev.howdah.internal.io.FilePaths;
import dev.howdah.reflection.internal.ReflectionOptions;
import dev.howdah.reflection.internal.SourceUnit;
import dev.howdah.reflection.internal.SymbolLocator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which files make up a project, and the settings that follow from them. An edit of an analysed
 * file leaves it as it is.
 */
public final class ProjectLayout {
  /** These parameters change nothing in the outcome of a single file. */
  private static final Set<String> LATE_PARAMETERS =
      Set.of("ignoreErrors", "tmpDir", "errorFormat", "editorUrl", "editorUrlTitle");

  private final ProjectSpec spec;
  private final Config config;
  private final ProjectFiles files;
  private final @Nullable PhpConstraint requiredPhp;
  private final List<Path> analysed;
  private final Set<Path> analysedSet;
  private final List<Path> bootstrap;
  private final List<Path> stubs;
  private final Map<Path, ScannedSymbols.Scan> scans = new ConcurrentHashMap<>();
  private final ScannedSymbols scanned;
  private final ComposerSymbols composerSymbols;
  private final List<SymbolLocator> locators = new ArrayList<>();
  private final ForeignIdentifiers foreignIdentifiers;
  private final List<String> notices;
  private final String parameters;

  public ProjectLayout(ProjectSpec spec) {
    this(spec, Map.of());
  }

  private ProjectLayout(ProjectSpec spec, Map<Path, ScannedSymbols.Scan> validScans) {
    this.spec = spec;
    scans.putAll(validScans);
    Settings settings = spec.settings();
    ComposerProject composer =
        ComposerProject.find(spec.config().workingDirectory(), settings.directory());
    boolean hasVersion = settings.isSet("phpVersion");
    OptionalInt version = hasVersion ? OptionalInt.empty() : composer.phpVersion();
    config =
        version.isEmpty()
            ? spec.config()
            : spec.config().toBuilder().phpVersion(version.getAsInt()).build();
    requiredPhp = hasVersion ? null : composer.requiredPhp();
    files = new ProjectFiles(spec);
    analysed = pathsOf(files.analysed());
    analysedSet = new HashSet<>(analysed);
    IncludedFiles included =
        new IncludedFiles(files.listedIn("bootstrapFiles"), files, config.phpVersion());
    included.vendorDirectories().forEach(composer::addVendorDirectory);
    bootstrap = pathsOf(included.files());
    stubs = pathsOf(files.stubs());
    scanned = new ScannedSymbols(new Workers(spec.threads()).map(files.scanned(), this::scan));
    composerSymbols =
        new ComposerSymbols(
            composer.autoloading(), files, spec.overlay(), this::scan, config.phpVersion());
    locators.addAll(List.of(new DebugSymbols(), scanned));
    locators.addAll(composerSymbols.locators());
    foreignIdentifiers = new ForeignIdentifiers(config, settings.skipsPhpExtensions());
    notices = Stream.concat(settings.notices().stream(), composer.notices().stream()).toList();
    parameters = describeParameters();
  }

  /** Lists the files again. Analysed ones may have been edited unnoticed, so their scans go. */
  public ProjectLayout next(ProjectSpec nextSpec, Predicate<Path> changed) {
    Map<Path, ScannedSymbols.Scan> valid = new HashMap<>(scans);
    valid.keySet().removeIf(path -> isAnalysed(path) || changed.test(path));
    return new ProjectLayout(nextSpec, valid);
  }

  /** Whether this layout still holds when the file has other text. */
  public boolean survivesEdit(Path path) {
    return isAnalysed(path)
        && !bootstrap.contains(path)
        && !stubs.contains(path)
        && !composerSymbols.follows(files.unit(path));
  }

  private ScannedSymbols.Scan scan(SourceUnit unit) {
    Cancellation.check();
    ScannedSymbols.Scan known = scans.get(unit.path());
    ScannedSymbols.Scan scan =
        known == null
            ? ScannedSymbols.Scan.of(unit)
            : new ScannedSymbols.Scan(unit, known.keys(), known.failure());
    scans.put(unit.path(), scan);
    return scan;
  }

  private static List<Path> pathsOf(List<SourceUnit> units) {
    return units.stream().map(SourceUnit::path).toList();
  }

  private String describeParameters() {
    Map<String, Object> values = new HashMap<>(spec.settings().explicit());
    values.keySet().removeAll(LATE_PARAMETERS);
    return canonical(
        List.of(
            values,
            config.phpVersion(),
            String.valueOf(requiredPhp),
            spec.settings().skipsPhpExtensions(),
            config.workingDirectory(),
            files.namingRoot(),
            bootstrapOnly(),
            stubs));
  }

  private static String canonical(@Nullable Object value) {
    List<String> parts = new ArrayList<>();
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, item) -> parts.add(canonical(key) + "=" + canonical(item)));
      Collections.sort(parts);
    } else if (value instanceof List<?> list) {
      list.forEach(item -> parts.add(canonical(item)));
    } else {
      String text = value instanceof Path path ? FilePaths.text(path) : String.valueOf(value);
      return text.length() + ":" + text;
    }
    return parts.toString();
  }

  /** A text that differs whenever the settings could give a file another outcome. */
  public String parameters() {
    return parameters;
  }

  public ReflectionOptions.Builder reflectionOptions() {
    Settings settings = spec.settings();
    ReflectionOptions.Builder options =
        ReflectionOptions.builder()
            .phpVersion(config.phpVersion())
            .dynamicConstantTypes(settings.stringMap("dynamicConstantNames"))
            .typeAliases(settings.stringMap("typeAliases"))
            .universalObjectCratesClasses(settings.strings("universalObjectCratesClasses"))
            .mixinExcludeClasses(settings.strings("mixinExcludeClasses"))
            .infersPrivateProperties(settings.flag("inferPrivatePropertyTypeFromConstructor"))
            .classMembersExtensions(ReflectionHooks.members(config))
            .phpDocTypeExtensions(ReflectionHooks.docTypes(config));
    if (settings.phpVersion().isRange()) {
      options.phpVersionRange(config.minPhpVersion(), config.maxPhpVersion());
    } else if (requiredPhp != null) {
      options.phpVersionRange(requiredPhp.min(), requiredPhp.max());
    }
    return options;
  }

  /** The configuration, with the PHP version that Composer gives if it had none. */
  public Config config() {
    return config;
  }

  public ProjectSpec spec() {
    return spec;
  }

  public ProjectFiles files() {
    return files;
  }

  /** Sorted by the text of their paths. */
  public List<Path> analysed() {
    return analysed;
  }

  public boolean isAnalysed(Path path) {
    return analysedSet.contains(path);
  }

  /** The files whose declarations are known up front, those that take precedence first. */
  public List<Path> given() {
    List<Path> given = new ArrayList<>(analysed);
    given.addAll(bootstrapOnly());
    return given;
  }

  public List<Path> bootstrapOnly() {
    return bootstrap.stream().filter(path -> !isAnalysed(path)).toList();
  }

  public List<Path> stubs() {
    return stubs;
  }

  public List<SymbolLocator> locators() {
    return locators;
  }

  public ForeignIdentifiers foreignIdentifiers() {
    return foreignIdentifiers;
  }

  public List<String> notices() {
    return notices;
  }

  /** The paths that cannot be listed or scanned, as far as look-ups have met them. */
  public List<PlacedDiagnostic> problems() {
    List<PlacedDiagnostic> all = new ArrayList<>(files.problems());
    all.addAll(scanned.problems());
    all.addAll(composerSymbols.problems());
    return all;
  }
}
