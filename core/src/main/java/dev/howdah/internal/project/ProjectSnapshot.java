package dev.howdah.internal.project;

import dev.howdah.Config;
import dev.howdah.internal.analysis.AnalysedSources;
import dev.howdah.internal.analysis.DebugSymbols;
import dev.howdah.internal.composer.ComposerProject;
import dev.howdah.internal.composer.PhpConstraint;
import dev.howdah.internal.config.Settings;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.reflection.ClassMembersExtension;
import dev.howdah.reflection.PhpDocTypeExtension;
import dev.howdah.reflection.internal.FileDeclarations;
import dev.howdah.reflection.internal.ProjectReflection;
import dev.howdah.reflection.internal.ReflectionOptions;
import dev.howdah.reflection.internal.SourceUnit;
import dev.howdah.reflection.internal.SymbolLocator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A project at one moment, parsed and summarised: all that the analysis of any of its files reads.
 */
final class ProjectSnapshot implements AnalysedSources {
  private final Config config;
  private final List<ParsedFile> analysed;
  private final Map<Path, ParsedFile> byPath = new HashMap<>();
  private final List<PlacedDiagnostic> problems = new ArrayList<>();
  private final List<String> notices;
  private final ComposerSymbols composerSymbols;
  private final ProjectReflection reflection;

  ProjectSnapshot(Config configured, Settings settings, ProjectFiles files, Workers workers) {
    ComposerProject composer =
        ComposerProject.find(configured.workingDirectory(), settings.directory());
    OptionalInt composerVersion =
        settings.isSet("phpVersion") ? OptionalInt.empty() : composer.phpVersion();
    config =
        composerVersion.isEmpty()
            ? configured
            : configured.toBuilder().phpVersion(composerVersion.getAsInt()).build();
    int version = config.phpVersion();

    analysed = workers.map(files.analysed(), unit -> ParsedFile.of(unit, version));
    analysed.forEach(file -> byPath.put(file.unit().path(), file));
    IncludedFiles bootstrap =
        workers
            .map(
                List.of(files.listedIn("bootstrapFiles")),
                roots -> new IncludedFiles(roots, files::unit, version))
            .get(0);
    bootstrap.vendorDirectories().forEach(composer::addVendorDirectory);
    List<FileDeclarations> declarations = new ArrayList<>(declarationsOf(analysed));
    declarations.addAll(
        summarise(
            bootstrap.files().stream().filter(unit -> !byPath.containsKey(unit.path())).toList(),
            workers));

    ScannedSymbols scanned =
        new ScannedSymbols(workers.map(files.scanned(), ScannedSymbols.Scan::of));
    composerSymbols = new ComposerSymbols(composer.autoloading(), files::unit, version);
    List<SymbolLocator> locators = new ArrayList<>(List.of(new DebugSymbols(), scanned));
    locators.addAll(composerSymbols.locators());
    ReflectionOptions options =
        options(settings, composer)
            .stubFiles(summarise(files.listedIn("stubFiles"), workers))
            .build();
    reflection = ProjectReflection.of(options, declarations, locators);
    problems.addAll(files.problems());
    problems.addAll(scanned.problems());
    notices = Stream.concat(settings.notices().stream(), composer.notices().stream()).toList();
  }

  private List<FileDeclarations> summarise(List<SourceUnit> units, Workers workers) {
    List<ParsedFile> parsed = workers.map(units, unit -> ParsedFile.of(unit, config.phpVersion()));
    parsed.forEach(file -> problems.addAll(file.problems()));
    return declarationsOf(parsed);
  }

  private static List<FileDeclarations> declarationsOf(List<ParsedFile> files) {
    List<FileDeclarations> declarations = new ArrayList<>();
    for (ParsedFile file : files) {
      if (file.declarations() != null) {
        declarations.add(file.declarations());
      }
    }
    return declarations;
  }

  private ReflectionOptions.Builder options(Settings settings, ComposerProject composer) {
    ReflectionOptions.Builder options =
        ReflectionOptions.builder()
            .phpVersion(config.phpVersion())
            .dynamicConstantTypes(settings.stringMap("dynamicConstantNames"))
            .typeAliases(settings.stringMap("typeAliases"))
            .universalObjectCratesClasses(settings.strings("universalObjectCratesClasses"))
            .mixinExcludeClasses(settings.strings("mixinExcludeClasses"))
            .classMembersExtensions(extensions(ClassMembersExtension.class))
            .phpDocTypeExtensions(extensions(PhpDocTypeExtension.class));
    PhpConstraint required = settings.isSet("phpVersion") ? null : composer.requiredPhp();
    if (settings.phpVersion().isRange()) {
      options.phpVersionRange(config.minPhpVersion(), config.maxPhpVersion());
    } else if (required != null) {
      options.phpVersionRange(required.min(), required.max());
    }
    return options;
  }

  private <T> List<T> extensions(Class<T> kind) {
    return config.extensions().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The configuration, with the PHP version that Composer gives if it had none. */
  Config config() {
    return config;
  }

  ProjectReflection reflection() {
    return reflection;
  }

  /** Sorted by path. */
  List<ParsedFile> analysed() {
    return analysed;
  }

  List<String> notices() {
    return notices;
  }

  /**
   * The trouble with paths and with files that only supply symbols, as far as look-ups have met it.
   */
  Set<PlacedDiagnostic> problems() {
    Set<PlacedDiagnostic> all = new LinkedHashSet<>(problems);
    all.addAll(composerSymbols.problems());
    reflection
        .unreadableFiles()
        .forEach((file, cause) -> all.add(PlacedDiagnostic.unreadable(file, cause)));
    all.removeIf(problem -> byPath.containsKey(problem.file()));
    return all;
  }

  @Override
  public @Nullable PhpFile syntaxOf(SourceUnit unit) {
    ParsedFile file = byPath.get(unit.path());
    return file == null ? null : file.syntax();
  }
}
