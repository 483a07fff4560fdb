package dev.howdah.internal.result;

import dev.howdah.AnalysisListener;
import dev.howdah.AnalysisResult;
import dev.howdah.Diagnostic;
import dev.howdah.WorkspaceListener;
import dev.howdah.internal.common.Cancellation;
import dev.howdah.internal.common.Workers;
import dev.howdah.internal.diagnostic.PlacedDiagnostic;
import dev.howdah.internal.ignore.ConfiguredIgnores;
import dev.howdah.internal.snapshot.FileOutcome;
import dev.howdah.internal.snapshot.ProjectSnapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Analyses the files of a snapshot that have no outcome yet, and makes the result of all. */
public final class ProjectAnalysis {
  private final ProjectSnapshot snapshot;
  private final AnalysisListener listener;
  private final List<Path> stale = new ArrayList<>();
  private @Nullable ConfiguredIgnores streamedEntries;

  public ProjectAnalysis(ProjectSnapshot snapshot, AnalysisListener listener) {
    this.snapshot = snapshot;
    this.listener = listener;
    for (Path file : snapshot.layout().analysed()) {
      if (snapshot.knownOutcome(file) == null) {
        stale.add(file);
      }
    }
  }

  public int staleFiles() {
    return stale.size();
  }

  /**
   * The largest files go first, so that none of them is left to finish alone.
   *
   * @param afterwards runs once every outcome is known, and gives notices for the result
   */
  public AnalysisResult run(Supplier<List<String>> afterwards) {
    listener.analysisStarted(stale.size());
    stale.sort(Comparator.comparingInt(file -> -snapshot.store().settled(file).text().length()));
    Workers workers = new Workers(snapshot.layout().spec().threads());
    workers.map(stale, this::check);
    ResultAssembly assembly = new ResultAssembly(snapshot);
    for (Path file : snapshot.layout().analysed()) {
      Cancellation.check();
      assembly.add(file, snapshot.completeOutcome(file));
    }
    return assembly.result(snapshot.lateFindings(), afterwards.get());
  }

  private FileOutcome check(Path file) {
    listener.fileStarted(file);
    FileOutcome outcome = snapshot.outcome(file);
    if (listener instanceof WorkspaceListener streamed) {
      streamed.fileAnalysed(file, provisional(file, outcome));
    }
    listener.fileFinished(file);
    return outcome;
  }

  private synchronized List<Diagnostic> provisional(Path file, FileOutcome outcome) {
    if (streamedEntries == null) {
      streamedEntries = ResultAssembly.configuredIgnores(snapshot.layout());
    }
    List<Diagnostic> reported = new ArrayList<>();
    for (PlacedDiagnostic diagnostic :
        ResultAssembly.visible(
            snapshot.store(), file, FileDiagnostics.provisional(snapshot, outcome))) {
      if (streamedEntries.hide(diagnostic) == null) {
        reported.add(diagnostic);
      }
    }
    reported.sort(new DiagnosticOrder());
    return List.copyOf(reported);
  }
}
