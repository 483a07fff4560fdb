package dev.howdah.internal.layout;

import dev.howdah.internal.diagnostic.PlacedDiagnostic;
import dev.howdah.internal.io.FileContents;
import dev.howdah.reflection.internal.SourceUnit;
import dev.howdah.reflection.internal.SymbolLocator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells which of some files may declare a symbol, the earlier files first. Immutable once built.
 */
final class ScannedSymbols implements SymbolLocator {
  private final Map<String, List<SourceUnit>> units = new HashMap<>();
  private final List<PlacedDiagnostic> problems = new ArrayList<>();

  /** The outcome of scanning one file. */
  record Scan(SourceUnit unit, Set<String> keys, @Nullable String failure) {
    static Scan of(SourceUnit unit) {
      try {
        return new Scan(unit, DeclaredNames.in(unit.read()), null);
      } catch (IOException e) {
        return new Scan(unit, Set.of(), FileContents.cause(e));
      }
    }
  }

  ScannedSymbols(List<Scan> scans) {
    for (Scan scan : scans) {
      for (String key : scan.keys()) {
        units.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(scan.unit());
      }
      if (scan.failure() != null) {
        problems.add(PlacedDiagnostic.unreadable(scan.unit().path(), scan.failure()));
      }
    }
  }

  List<PlacedDiagnostic> problems() {
    return problems;
  }

  @Override
  public List<SourceUnit> locateClass(String name) {
    return locate(DeclaredNames.CLASS, name);
  }

  @Override
  public List<SourceUnit> locateFunction(String name) {
    return locate(DeclaredNames.FUNCTION, name);
  }

  @Override
  public List<SourceUnit> locateConstant(String name) {
    return locate(DeclaredNames.CONSTANT, name);
  }

  private List<SourceUnit> locate(char kind, String name) {
    List<SourceUnit> found =
        new ArrayList<>(units.getOrDefault(DeclaredNames.key(kind, name), List.of()));
    found.addAll(units.getOrDefault(DeclaredNames.keyInAnyNamespace(kind, name), List.of()));
    return found;
  }
}
