package dev.howdah.internal.layout;

import dev.howdah.internal.common.Lists;
import dev.howdah.internal.composer.Autoloading;
import dev.howdah.internal.diagnostic.PlacedDiagnostic;
import dev.howdah.reflection.internal.SourceUnit;
import dev.howdah.reflection.internal.SymbolLocator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds symbols as Composer's autoloader would. A part of {@code vendor} is read only when a
 * look-up needs it.
 */
final class ComposerSymbols implements SymbolLocator {
  private final Autoloading autoloading;
  private final ProjectFiles project;
  private final Overlay overlay;
  private final Function<SourceUnit, ScannedSymbols.Scan> scanner;
  private final int phpVersion;
  private @Nullable ScannedSymbols classmap;
  private @Nullable ScannedSymbols files;
  private volatile Set<SourceUnit> included = Set.of();

  ComposerSymbols(
      Autoloading autoloading,
      ProjectFiles project,
      Overlay overlay,
      Function<SourceUnit, ScannedSymbols.Scan> scanner,
      int phpVersion) {
    this.autoloading = autoloading;
    this.project = project;
    this.overlay = overlay;
    this.scanner = scanner;
    this.phpVersion = phpVersion;
  }

  /** The cheap look-ups first, so that the others are made only for what those do not find. */
  List<SymbolLocator> locators() {
    return List.of(
        name ->
            autoloading.filesFor(name).stream().filter(overlay::isFile).map(project::unit).toList(),
        this);
  }

  @Override
  public List<SourceUnit> locateClass(String name) {
    return Lists.concat(classmap().locateClass(name), files().locateClass(name));
  }

  @Override
  public List<SourceUnit> locateFunction(String name) {
    return files().locateFunction(name);
  }

  @Override
  public List<SourceUnit> locateConstant(String name) {
    return files().locateConstant(name);
  }

  /** Whether the file's text decides, or may come to decide, which others are loaded. */
  boolean follows(SourceUnit unit) {
    return included.contains(unit) || autoloading.files().contains(unit.path());
  }

  private synchronized ScannedSymbols classmap() {
    if (classmap == null) {
      // Packages often list directories that their archives leave out.
      FileFinder finder =
          new FileFinder(List.of("php", "inc"), List.of(), overlay, (path, cause) -> {});
      classmap = scan(finder.find(autoloading.classmap()).stream().map(project::unit).toList());
    }
    return classmap;
  }

  private synchronized ScannedSymbols files() {
    if (files == null) {
      List<SourceUnit> roots = autoloading.files().stream().map(project::unit).toList();
      List<SourceUnit> loaded = new IncludedFiles(roots, project, phpVersion).files();
      included = Set.copyOf(loaded);
      files = scan(loaded);
    }
    return files;
  }

  /** The files that look-ups needed and that could not be read. */
  synchronized List<PlacedDiagnostic> problems() {
    return Lists.concat(
        classmap == null ? List.of() : classmap.problems(),
        files == null ? List.of() : files.problems());
  }

  private ScannedSymbols scan(List<SourceUnit> units) {
    return new ScannedSymbols(units.stream().map(scanner).toList());
  }
}
