package dev.howdah.reflection.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The reflection of one snapshot of a project. */
public interface ProjectReflection extends AnalysisReflection {
  /**
   * Of two declarations of a symbol, a built-in wins, then the first in {@code files}, then the
   * first that a locator names.
   */
  static ProjectReflection of(
      ReflectionOptions options, List<FileDeclarations> files, List<SymbolLocator> locators) {
    return new Project(options, files, locators);
  }

  /** Starts recording the look-ups of the current thread. */
  Lookups record();

  /**
   * The given symbols, and all whose reflection so far was computed from one of them, directly or
   * not.
   */
  Set<SymbolKey> dependentsOf(Set<SymbolKey> changed);

  /** The files that a locator named and that could not be read, each with the cause. */
  Map<Path, String> unreadableFiles();
}
