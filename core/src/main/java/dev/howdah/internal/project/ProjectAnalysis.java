package dev.howdah.internal.project;

import dev.howdah.AnalysisListener;
import dev.howdah.AnalysisResult;
import dev.howdah.Config;
import dev.howdah.Diagnostic;
import dev.howdah.IgnoredDiagnostic;
import dev.howdah.Source;
import dev.howdah.internal.config.Settings;
import dev.howdah.internal.ignore.ConfiguredIgnores;
import dev.howdah.internal.ignore.IgnoreEntry;
import dev.howdah.rule.CollectedData;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * One run from paths to a result: find, parse and summarise, analyse, then apply {@code
 * ignoreErrors}.
 */
public final class ProjectAnalysis {
  private final Config config;
  private final Settings settings;
  private final AnalysisListener listener;
  private final Workers workers;

  public ProjectAnalysis(Config config, Settings settings, AnalysisListener listener) {
    this.config = config;
    this.settings = settings;
    this.listener = listener;
    this.workers =
        new Workers(
            Math.min(config.threads(), settings.integer("parallel.maximumNumberOfProcesses")));
  }

  public AnalysisResult run(List<Path> paths, Collection<Source> sources) {
    ProjectFiles files = new ProjectFiles(settings, config.workingDirectory(), paths, sources);
    listener.analysisStarted(files.analysed().size());
    ProjectSnapshot snapshot = new ProjectSnapshot(config, settings, files, workers);
    List<PlacedDiagnostic> reported = new ArrayList<>();
    List<IgnoredDiagnostic> ignored = new ArrayList<>();
    FileChecker checker = new FileChecker(snapshot);
    SortedMap<Path, FileOutcome> outcomes = checkAll(snapshot, checker);
    CollectedData data = CollectedIndex.of(outcomes.values(), !files.onlyFiles());
    List<String> failures = new ArrayList<>();
    for (FileOutcome outcome : checker.checkAcrossFiles(outcomes, data, failures).values()) {
      reported.addAll(outcome.reported());
      ignored.addAll(outcome.ignored());
    }
    reported.addAll(snapshot.problems());
    return assemble(reported, ignored, failures, snapshot, data);
  }

  /** The largest files go first, so that none of them is left to finish alone. */
  private SortedMap<Path, FileOutcome> checkAll(ProjectSnapshot snapshot, FileChecker checker) {
    List<ParsedFile> queue = new ArrayList<>(snapshot.analysed());
    queue.sort(Comparator.comparingInt(file -> -file.size()));
    List<FileOutcome> outcomes =
        workers.map(
            queue,
            file -> {
              listener.fileStarted(file.unit().path());
              FileOutcome outcome = checker.check(file);
              listener.fileFinished(file.unit().path());
              return outcome;
            });
    SortedMap<Path, FileOutcome> byPath = new TreeMap<>();
    for (int i = 0; i < queue.size(); i++) {
      byPath.put(queue.get(i).unit().path(), outcomes.get(i));
    }
    return byPath;
  }

  private AnalysisResult assemble(
      List<PlacedDiagnostic> found,
      List<IgnoredDiagnostic> ignored,
      List<String> failures,
      ProjectSnapshot snapshot,
      CollectedData data) {
    DiagnosticOrder order = new DiagnosticOrder();
    found.sort(order);
    List<Path> analysedFiles =
        snapshot.analysed().stream().map(file -> file.unit().path()).toList();
    ConfiguredIgnores entries =
        new ConfiguredIgnores(
            settings.list("ignoreErrors", IgnoreEntry.class), config.workingDirectory());
    List<Diagnostic> reported = new ArrayList<>();
    Set<Path> completeFiles = new HashSet<>(analysedFiles);
    for (PlacedDiagnostic diagnostic : found) {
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
    boolean wholeProject = data.coversDirectories() && completeFiles.size() == analysedFiles.size();
    ConfiguredIgnores.Leftovers leftovers =
        entries.leftovers(config.flag("reportUnmatchedIgnoredErrors"), completeFiles, wholeProject);
    reported.addAll(leftovers.inFiles());
    reported.sort(order);
    ignored.sort(Comparator.comparing(IgnoredDiagnostic::diagnostic, order));
    internalErrors(found).forEach(failures::add);
    failures.addAll(entries.failures());
    return new ProjectResult(
        List.copyOf(reported),
        List.copyOf(ignored),
        List.copyOf(failures),
        List.copyOf(leftovers.general()),
        snapshot.notices(),
        analysedFiles,
        data);
  }

  private Stream<String> internalErrors(List<PlacedDiagnostic> found) {
    return found.stream()
        .filter(diagnostic -> diagnostic.identifier().equals(PlacedDiagnostic.INTERNAL))
        .map(
            diagnostic ->
                diagnostic.message()
                    + " (while analysing "
                    + FilePaths.text(diagnostic.analysedFile())
                    + ")")
        .distinct()
        .limit(settings.integer("internalErrorsCountLimit"));
  }
}
