package dev.howdah.internal.snapshot;

import dev.howdah.internal.diagnostic.PlacedDiagnostic;
import dev.howdah.internal.io.ContentHash;
import dev.howdah.internal.layout.ProjectLayout;
import dev.howdah.reflection.internal.FileDeclarations;
import dev.howdah.reflection.internal.ProjectSources;
import dev.howdah.reflection.internal.SourceUnit;
import dev.howdah.reflection.internal.SymbolKey;
import dev.howdah.reflection.internal.SymbolLocator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Hands a snapshot's declarations to its reflection, and notes what the locators answered. */
final class SnapshotSources implements ProjectSources {
  private final ProjectLayout layout;
  private final FileStore store;
  private final Map<SymbolKey, List<Path>> index;
  private final List<SymbolLocator> locators = new ArrayList<>();
  private final Map<Search, Long> searches = new ConcurrentHashMap<>();
  private final Set<PlacedDiagnostic> unreadable = ConcurrentHashMap.newKeySet();

  /**
   * Makes the sources of a snapshot.
   *
   * @param predecessor the sources of a snapshot with the same layout, if there is one
   * @param sameSymbols whether that has the same declarations too
   */
  SnapshotSources(
      ProjectLayout layout,
      FileStore store,
      @Nullable SnapshotSources predecessor,
      boolean sameSymbols) {
    this.layout = layout;
    this.store = store;
    index = predecessor != null && sameSymbols ? predecessor.index : index(layout.given(), store);
    if (predecessor != null) {
      unreadable.addAll(predecessor.unreadable);
    }
    for (int i = 0; i < layout.locators().size(); i++) {
      locators.add(new NotingLocator(i));
    }
  }

  private static Map<SymbolKey, List<Path>> index(List<Path> given, FileStore store) {
    Map<SymbolKey, List<Path>> index = new HashMap<>();
    for (Path path : given) {
      for (SymbolKey key : store.settled(path).summary().fingerprints().keySet()) {
        index.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(path);
      }
    }
    return index;
  }

  @Override
  public List<FileDeclarations> declaring(SymbolKey key) {
    List<FileDeclarations> files = new ArrayList<>(1);
    for (Path path : index.getOrDefault(key, List.of())) {
      files.add(store.settled(path).declarations());
    }
    return files;
  }

  @Override
  public List<SymbolLocator> locators() {
    return locators;
  }

  @Override
  public FileDeclarations declarationsOf(SourceUnit unit) {
    return store.settled(unit).declarations();
  }

  Map<Search, Long> searches() {
    return new HashMap<>(searches);
  }

  /** The files that a locator named and that could not be read. */
  Set<PlacedDiagnostic> unreadable() {
    return unreadable;
  }

  /** Whether a search still leads to the declarations that it once did. */
  boolean confirms(Search search, long answer) {
    return hash(search, search.run(layout.locators())) == answer;
  }

  private List<SourceUnit> locate(Search search) {
    List<SourceUnit> units = search.run(layout.locators());
    searches.put(search, hash(search, units));
    return units;
  }

  private long hash(Search search, List<SourceUnit> units) {
    long hash = 0;
    for (SourceUnit unit : units) {
      SourceFile file = store.settled(unit);
      Long fingerprint = file.summary().fingerprints().get(search.key());
      if (fingerprint != null) {
        hash = 31 * (31 * hash + ContentHash.of(unit.path().toString())) + fingerprint;
      } else if (file.isUnreadable()) {
        unreadable.addAll(file.problems());
      }
    }
    return hash;
  }

  private final class NotingLocator implements SymbolLocator {
    private final int position;

    NotingLocator(int position) {
      this.position = position;
    }

    @Override
    public List<SourceUnit> locateClass(String name) {
      return locate(new Search(position, SymbolKey.Kind.CLASS, name));
    }

    @Override
    public List<SourceUnit> locateFunction(String name) {
      return locate(new Search(position, SymbolKey.Kind.FUNCTION, name));
    }

    @Override
    public List<SourceUnit> locateConstant(String name) {
      return locate(new Search(position, SymbolKey.Kind.CONSTANT, name));
    }
  }
}
