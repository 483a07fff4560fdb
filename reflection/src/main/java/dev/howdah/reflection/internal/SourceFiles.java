package dev.howdah.reflection.internal;

import dev.howdah.php.PhpParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The declarations of the project's files: those that were given, and those that are read when a
 * locator names them.
 */
final class SourceFiles {
  private final int phpVersion;
  private final List<SymbolLocator> locators;
  private final DeclarationIndex given;
  private final ConcurrentHashMap<Path, FileDeclarations> byPath = new ConcurrentHashMap<>();
  private final ConcurrentHashMap<Path, DeclarationIndex> located = new ConcurrentHashMap<>();
  private final ConcurrentHashMap<Path, String> unreadable = new ConcurrentHashMap<>();

  SourceFiles(List<FileDeclarations> files, List<SymbolLocator> locators, int phpVersion) {
    this.phpVersion = phpVersion;
    this.locators = List.copyOf(locators);
    given = new DeclarationIndex(files);
    for (FileDeclarations file : files) {
      byPath.putIfAbsent(file.unit().path(), file);
    }
  }

  DeclarationIndex given() {
    return given;
  }

  /** The first answer from the given files, or else from the files that the locators name. */
  <T> @Nullable T find(
      Function<SymbolLocator, List<SourceUnit>> locate,
      Function<DeclarationIndex, @Nullable T> lookup) {
    T found = lookup.apply(given);
    for (int i = 0; found == null && i < locators.size(); i++) {
      for (SourceUnit unit : locate.apply(locators.get(i))) {
        if (found == null) {
          found = lookup.apply(indexOf(unit));
        }
      }
    }
    return found;
  }

  private DeclarationIndex indexOf(SourceUnit unit) {
    DeclarationIndex index = located.get(unit.path());
    if (index == null) {
      index = new DeclarationIndex(List.of(declarationsOf(unit)));
      located.putIfAbsent(unit.path(), index);
    }
    return index;
  }

  FileDeclarations declarationsOf(SourceUnit unit) {
    FileDeclarations known = byPath.get(unit.path());
    if (known != null) {
      return known;
    }
    FileDeclarations read = FileDeclarations.of(unit, PhpParser.parse(read(unit), phpVersion));
    return Objects.requireNonNullElse(byPath.putIfAbsent(unit.path(), read), read);
  }

  private byte[] read(SourceUnit unit) {
    try {
      return unit.read();
    } catch (IOException e) {
      unreadable.put(unit.path(), e.toString());
      return new byte[0];
    }
  }

  @Nullable SourceUnit unitAt(Path path) {
    FileDeclarations file = byPath.get(path);
    return file == null ? null : file.unit();
  }

  Map<Path, String> unreadable() {
    return Collections.unmodifiableMap(new TreeMap<>(unreadable));
  }
}
