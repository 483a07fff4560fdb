package dev.howdah.internal.cache;

import dev.howdah.AnalysisListener;
import dev.howdah.AnalysisResult;
import dev.howdah.WorkspaceListener;
import dev.howdah.internal.common.Workers;
import dev.howdah.internal.layout.ProjectSpec;
import dev.howdah.internal.result.ProjectAnalysis;
import dev.howdah.internal.snapshot.ProjectSnapshot;
import java.util.List;

/** Analyses a project, and leaves the work in the result cache if there is one. */
public final class CachedAnalysis {
  private CachedAnalysis() {}

  /** One run from paths to a result, starting from the cached work. */
  public static AnalysisResult once(ProjectSpec spec, AnalysisListener listener) {
    return new Workers(1, () -> listener instanceof WorkspaceListener host && host.isCancelled())
        .run(() -> run(ProjectSnapshot.open(spec, ResultCache::restore, true), listener, 1));
  }

  /** The work is saved only when at least {@code filesWorthSaving} files had to be analysed. */
  public static AnalysisResult run(
      ProjectSnapshot snapshot, AnalysisListener listener, int filesWorthSaving) {
    ProjectAnalysis analysis = new ProjectAnalysis(snapshot, listener);
    return analysis.run(
        () -> analysis.staleFiles() >= filesWorthSaving ? ResultCache.save(snapshot) : List.of());
  }
}
