package dev.howdah.internal.layout;

import dev.howdah.extension.StubFilesExtension;
import dev.howdah.internal.config.Settings;
import dev.howdah.internal.diagnostic.PlacedDiagnostic;
import dev.howdah.internal.extension.ExtensionFailure;
import dev.howdah.internal.extension.Extensions;
import dev.howdah.internal.io.FilePaths;
import dev.howdah.internal.io.PathPattern;
import dev.howdah.php.internal.text.PhpBytes;
import dev.howdah.reflection.internal.SourceUnit;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The files of a project, sorted into those that are analysed and those that only supply symbols.
 */
public final class ProjectFiles {
  private final Settings settings;
  private final Path workingDirectory;
  private final Path namingRoot;
  private final Overlay overlay;
  private final List<PlacedDiagnostic> problems = new ArrayList<>();
  private final List<SourceUnit> analysed = new ArrayList<>();
  private final List<SourceUnit> scanned = new ArrayList<>();
  private final Map<Path, byte[]> suppliedStubs = new LinkedHashMap<>();
  private final boolean onlyFiles;

  public ProjectFiles(ProjectSpec spec) {
    settings = spec.settings();
    workingDirectory = spec.config().workingDirectory();
    overlay = spec.overlay();
    Extensions.ofKind(spec.config(), StubFilesExtension.class).forEach(this::addStubs);
    List<Path> roots = spec.roots();
    namingRoot = commonDirectory(roots, workingDirectory);
    onlyFiles = roots.stream().noneMatch(Files::isDirectory);
    FileFinder finder =
        new FileFinder(
            settings.strings("fileExtensions"),
            patterns("excludePaths.analyseAndScan"),
            overlay,
            (path, cause) -> problems.add(PlacedDiagnostic.unreadable(path, cause)));
    Set<Path> symbolFiles = new TreeSet<>();
    List<PathPattern> scanOnly = patterns("excludePaths.analyse");
    for (Path file : finder.find(roots)) {
      if (scanOnly.stream().anyMatch(pattern -> pattern.matches(FilePaths.text(file)))) {
        symbolFiles.add(file);
      } else {
        analysed.add(unit(file));
      }
    }
    spec.sources().forEach(file -> analysed.add(unit(file)));
    symbolFiles.addAll(finder.find(scannedRoots()));
    symbolFiles.addAll(settings.paths("scanFiles", workingDirectory));
    analysed.forEach(unit -> symbolFiles.remove(unit.path()));
    symbolFiles.forEach(file -> scanned.add(unit(file)));
  }

  private void addStubs(StubFilesExtension extension) {
    try {
      ExtensionFailure.guard(extension, () -> new TreeMap<>(Map.copyOf(extension.stubFiles())))
          .forEach(
              (path, text) ->
                  suppliedStubs.put(
                      workingDirectory.resolve(path).normalize(), PhpBytes.encode(text)));
    } catch (ExtensionFailure failure) {
      problems.add(PlacedDiagnostic.crash(workingDirectory, failure));
    }
  }

  /** Those of the configuration, and then those of extensions. */
  List<SourceUnit> stubs() {
    return Stream.concat(
            listedIn("stubFiles").stream(), suppliedStubs.keySet().stream().map(this::unit))
        .distinct()
        .toList();
  }

  private List<Path> scannedRoots() {
    List<Path> roots = new ArrayList<>(settings.paths("paths", workingDirectory));
    roots.removeIf(root -> !Files.exists(root));
    roots.addAll(settings.paths("scanDirectories", workingDirectory));

    return roots;
  }

  private List<PathPattern> patterns(String parameter) {
    String directory = FilePaths.text(workingDirectory);
    return settings.strings(parameter).stream()
        .map(pattern -> PathPattern.of(directory, pattern))
        .toList();
  }

  /** The names of anonymous classes hold their file's path from here. */
  private static Path commonDirectory(List<Path> roots, Path workingDirectory) {
    Path common =
        FilePaths.commonDirectory(
            roots.stream()
                .map(root -> Files.isDirectory(root) ? root : FilePaths.directoryOf(root))
                .toList());
    return common != null && common.startsWith(workingDirectory) ? common : workingDirectory;
  }

  SourceUnit unit(Path file) {
    return unit(file, overlay);
  }

  public SourceUnit unit(Path file, Overlay texts) {
    return new ProjectFile(
        file,
        file.startsWith(namingRoot) ? namingRoot : workingDirectory,
        texts.unsaved().getOrDefault(file, suppliedStubs.get(file)));
  }

  boolean isFile(Path path) {
    return overlay.isFile(path);
  }

  Path namingRoot() {
    return namingRoot;
  }

  /** Whether a file has the same display path in both. */
  public boolean namesLike(ProjectFiles other) {
    return namingRoot.equals(other.namingRoot) && workingDirectory.equals(other.workingDirectory);
  }

  /** The files that a parameter lists. */
  public List<SourceUnit> listedIn(String parameter) {
    return settings.paths(parameter, workingDirectory).stream().distinct().map(this::unit).toList();
  }

  List<SourceUnit> analysed() {
    return analysed;
  }

  List<SourceUnit> scanned() {
    return scanned;
  }

  /** The paths that are missing or cannot be listed. */
  List<PlacedDiagnostic> problems() {
    return problems;
  }

  /** Whether no directory was named, so that the run says nothing about the project as a whole. */
  public boolean onlyFiles() {
    return onlyFiles;
  }
}
