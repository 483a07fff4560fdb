package dev.howdah.reflection.internal.project;

import dev.howdah.reflection.internal.DeclarationIndex;
import dev.howdah.reflection.internal.FileDeclarations;
import dev.howdah.reflection.internal.ProjectSources;
import dev.howdah.reflection.internal.SourceUnit;
import dev.howdah.reflection.internal.SymbolKey;
import dev.howdah.reflection.internal.SymbolLocator;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Searches the files that are known up front, and then those that a locator names. */
final class SourceFiles {
  private final ProjectSources sources;
  private final DeclarationIndex nothing = new DeclarationIndex(List.of());
  private final ConcurrentHashMap<Path, SourceUnit> units = new ConcurrentHashMap<>();

  SourceFiles(ProjectSources sources) {
    this.sources = sources;
  }

  /** An index in which the symbol is found if a file that is known up front declares it. */
  DeclarationIndex given(SymbolKey key) {
    List<FileDeclarations> files = sources.declaring(key);
    for (FileDeclarations file : files) {
      units.putIfAbsent(file.unit().path(), file.unit());
    }
    return switch (files.size()) {
      case 0 -> nothing;
      case 1 -> files.get(0).index();
      default -> new DeclarationIndex(files);
    };
  }

  <T> @Nullable T find(
      SymbolKey key,
      Function<SymbolLocator, List<SourceUnit>> locate,
      Function<DeclarationIndex, @Nullable T> lookup) {
    T found = lookup.apply(given(key));
    List<SymbolLocator> locators = sources.locators();
    for (int i = 0; found == null && i < locators.size(); i++) {
      for (SourceUnit unit : locate.apply(locators.get(i))) {
        if (found == null) {
          found = lookup.apply(declarationsOf(unit).index());
        }
      }
    }
    return found;
  }

  FileDeclarations declarationsOf(SourceUnit unit) {
    units.putIfAbsent(unit.path(), unit);
    return sources.declarationsOf(unit);
  }

  /** One of the files in which something has been looked up. */
  @Nullable SourceUnit unitAt(Path path) {
    return units.get(path);
  }
}
