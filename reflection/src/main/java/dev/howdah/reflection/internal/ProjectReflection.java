package dev.howdah.reflection.internal;

import java.util.Map;
import java.util.Set;

/** The reflection of one snapshot of a project. Making one costs nothing until it is asked. */
public interface ProjectReflection extends AnalysisReflection {
  /**
   * Of two declarations of a symbol, a built-in wins, then the first that is known up front, then
   * the first that a locator names.
   *
   * @param parsed must be for the PHP version of the options
   */
  static ProjectReflection of(
      ReflectionOptions options, ProjectSources sources, ParsedTexts parsed) {
    return new Project(options, sources, parsed);
  }

  /** Starts recording the look-ups of the current thread. */
  Lookups record();

  /** For each symbol, those from which its reflection so far was computed directly. */
  Map<SymbolKey, Set<SymbolKey>> dependencies();
}
