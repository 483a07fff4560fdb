package dev.howdah.reflection.internal;

import java.util.Map;
import java.util.Set;

/** The reflection of one snapshot of a project. Making one costs nothing until it is asked. */
public interface ProjectReflection extends AnalysisReflection {

  /** Starts recording the look-ups of the current thread. */
  Lookups record();

  /** For each symbol, those from which its reflection so far was computed directly. */
  Map<SymbolKey, Set<SymbolKey>> dependencies();
}
