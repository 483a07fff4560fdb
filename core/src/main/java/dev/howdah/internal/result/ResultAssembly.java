package dev.howdah.internal.result;

import dev.howdah.AnalysisResult;
import dev.howdah.Diagnostic;
import dev.howdah.IgnoredDiagnostic;
import dev.howdah.internal.common.Cancellation;
import dev.howdah.internal.diagnostic.PlacedDiagnostic;
import dev.howdah.internal.ignore.ConfiguredIgnores;
import dev.howdah.internal.ignore.IgnoreEntry;
import dev.howdah.internal.io.FilePaths;
import dev.howdah.internal.layout.ProjectLayout;
import dev.howdah.internal.snapshot.FileOutcome;
import dev.howdah.internal.snapshot.FileStore;
import dev.howdah.internal.snapshot.LateFindings;
import dev.howdah.internal.snapshot.ProjectSnapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Joins the outcomes of some files into a result, with {@code ignoreErrors} applied. Used once. */
final class ResultAssembly {
  private final ProjectSnapshot snapshot;
  private final ProjectLayout layout;
  private final ConfiguredIgnores entries;
  private final List<PlacedDiagnostic> found = new ArrayList<>();
  private final List<IgnoredDiagnostic> ignored = new ArrayList<>();
  private final Set<Path> completeFiles = new HashSet<>();
  private final DiagnosticOrder order = new DiagnosticOrder();

  ResultAssembly(ProjectSnapshot snapshot) {
    this.snapshot = snapshot;
    layout = snapshot.layout();
    entries = configuredIgnores(layout);
  }

  static ConfiguredIgnores configuredIgnores(ProjectLayout layout) {
    return new ConfiguredIgnores(
        layout.spec().settings().list("ignoreErrors", IgnoreEntry.class),
        layout.config().workingDirectory(),
        layout.foreignIdentifiers());
  }

  /**
   * What was found in a file's stand-in is about text that is gone; its syntax errors are shown.
   */
  static List<PlacedDiagnostic> visible(FileStore store, Path file, FileOutcome outcome) {
    List<PlacedDiagnostic> visible = new ArrayList<>(outcome.reported());
    visible.removeIf(diagnostic -> store.isDraft(diagnostic.file()));
    if (store.isDraft(file)) {
      visible.addAll(store.current(file).problems());
    }
    return visible;
  }

  void add(Path file, FileOutcome outcome) {
    found.addAll(visible(snapshot.store(), file, outcome));
    for (IgnoredDiagnostic hidden : outcome.ignored()) {
      if (!snapshot.store().isDraft(hidden.diagnostic().file())) {
        ignored.add(hidden);
      }
    }
    if (outcome.inputs().trees().keySet().stream().noneMatch(snapshot.store()::isDraft)) {
      completeFiles.add(file);
    }
  }

  /** The diagnostics that stand in one file. */
  List<Diagnostic> diagnosticsIn(Path file) {
    List<Diagnostic> reported = applyEntries();
    reported.addAll(leftovers(false).inFiles());
    reported.removeIf(diagnostic -> !diagnostic.file().equals(file));
    reported.sort(order);
    return List.copyOf(reported);
  }

  /** The result, once all files have been added. */
  AnalysisResult result(LateFindings late, List<String> moreNotices) {
    List<Diagnostic> reported = applyEntries();
    ConfiguredIgnores.Leftovers leftovers =
        leftovers(
            late.data().coversDirectories() && completeFiles.size() == layout.analysed().size());
    if (reported.addAll(leftovers.inFiles())) {
      reported.sort(order);
    }
    ignored.sort(Comparator.comparing(IgnoredDiagnostic::diagnostic, order));
    List<String> failures = new ArrayList<>(late.failures());
    internalErrors().forEach(failures::add);
    failures.addAll(entries.failures());
    return new ProjectResult(
        List.copyOf(reported),
        List.copyOf(ignored),
        List.copyOf(failures),
        List.copyOf(leftovers.general()),
        Stream.concat(layout.notices().stream(), moreNotices.stream()).toList(),
        layout.analysed(),
        late.data());
  }

  private List<Diagnostic> applyEntries() {
    found.addAll(snapshot.problems());
    found.sort(order);
    List<Diagnostic> reported = new ArrayList<>();
    for (PlacedDiagnostic diagnostic : found) {
      Cancellation.check();
      IgnoredDiagnostic hidden = entries.hide(diagnostic);
      if (hidden == null) {
        reported.add(diagnostic);
      } else {
        ignored.add(hidden);
      }
      if (diagnostic.isFailure()) {
        completeFiles.remove(diagnostic.analysedFile());
      }
    }
    return reported;
  }

  private ConfiguredIgnores.Leftovers leftovers(boolean wholeProject) {
    return entries.leftovers(
        layout.config().flag("reportUnmatchedIgnoredErrors"), completeFiles, wholeProject);
  }

  private Stream<String> internalErrors() {
    return found.stream()
        .filter(diagnostic -> diagnostic.identifier().equals(PlacedDiagnostic.INTERNAL))
        .map(
            diagnostic ->
                diagnostic.message()
                    + " (while analysing "
                    + FilePaths.text(diagnostic.analysedFile())
                    + ")")
        .distinct()
        .limit(layout.spec().settings().integer("internalErrorsCountLimit"));
  }
}
