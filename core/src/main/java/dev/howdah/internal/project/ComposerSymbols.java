package dev.howdah.internal.project;

import dev.howdah.internal.composer.Autoloading;
import dev.howdah.reflection.internal.SourceUnit;
import dev.howdah.reflection.internal.SymbolLocator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds symbols as Composer's autoloader would. A part of {@code vendor} is read only when a
 * look-up needs it.
 */
final class ComposerSymbols implements SymbolLocator {
  private final Autoloading autoloading;
  private final Function<Path, SourceUnit> units;
  private final int phpVersion;
  private @Nullable ScannedSymbols classmap;
  private @Nullable ScannedSymbols files;

  ComposerSymbols(Autoloading autoloading, Function<Path, SourceUnit> units, int phpVersion) {
    this.autoloading = autoloading;
    this.units = units;
    this.phpVersion = phpVersion;
  }

  /** The cheap look-ups first, so that the others are made only for what those do not find. */
  List<SymbolLocator> locators() {
    return List.of(name -> autoloading.filesFor(name).stream().map(units).toList(), this);
  }

  @Override
  public List<SourceUnit> locateClass(String name) {
    return concat(classmap().locateClass(name), files().locateClass(name));
  }

  @Override
  public List<SourceUnit> locateFunction(String name) {
    return files().locateFunction(name);
  }

  @Override
  public List<SourceUnit> locateConstant(String name) {
    return files().locateConstant(name);
  }

  private synchronized ScannedSymbols classmap() {
    if (classmap == null) {
      // Packages often list directories that their archives leave out.
      FileFinder finder = new FileFinder(List.of("php", "inc"), List.of(), (path, cause) -> {});
      classmap = scan(finder.find(autoloading.classmap()).stream().map(units).toList());
    }
    return classmap;
  }

  private synchronized ScannedSymbols files() {
    if (files == null) {
      files =
          scan(
              new IncludedFiles(autoloading.files().stream().map(units).toList(), units, phpVersion)
                  .files());
    }
    return files;
  }

  /** The files that look-ups needed and that could not be read. */
  synchronized List<PlacedDiagnostic> problems() {
    return concat(
        classmap == null ? List.of() : classmap.problems(),
        files == null ? List.of() : files.problems());
  }

  private static ScannedSymbols scan(List<SourceUnit> files) {
    return new ScannedSymbols(files.stream().map(ScannedSymbols.Scan::of).toList());
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    List<T> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }
}
