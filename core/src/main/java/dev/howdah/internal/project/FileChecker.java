package dev.howdah.internal.project;

import static java.util.Objects.requireNonNull;

import dev.howdah.Config;
import dev.howdah.IgnoredDiagnostic;
import dev.howdah.internal.analysis.CollectedValue;
import dev.howdah.internal.analysis.FileAnalyser;
import dev.howdah.internal.analysis.FileFindings;
import dev.howdah.internal.analysis.Finding;
import dev.howdah.internal.ignore.CommentIgnores;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.reflection.internal.Lookups;
import dev.howdah.reflection.internal.ProjectReflection;
import dev.howdah.reflection.internal.SymbolKey;
import dev.howdah.rule.CollectedData;
import dev.howdah.rule.ProjectRule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;

/** Analyses single files of a snapshot and applies their ignore comments. Safe for many threads. */
final class FileChecker {
  private final Config config;
  private final ProjectReflection reflection;
  private final FileAnalyser analyser;
  private final Map<Path, PhpFile> trees = new HashMap<>();

  FileChecker(ProjectSnapshot snapshot) {
    config = snapshot.config();
    reflection = snapshot.reflection();
    analyser = new FileAnalyser(config, reflection, snapshot);
    for (ParsedFile file : snapshot.analysed()) {
      PhpFile syntax = file.syntax();
      if (syntax != null) {
        trees.put(file.unit().path(), syntax);
      }
    }
  }

  /** The outcomes with the findings of the project rules added. Those given stay as they are. */
  SortedMap<Path, FileOutcome> checkAcrossFiles(
      SortedMap<Path, FileOutcome> outcomes, CollectedData data, List<String> failures) {
    ProjectFindings findings = new ProjectFindings(trees);
    for (ProjectRule rule : analyser.projectRules()) {
      try {
        rule.process(data, findings);
      } catch (RuntimeException failure) {
        failures.add("Internal error in " + rule.getClass().getName() + ": " + failure);
      }
    }
    SortedMap<Path, FileOutcome> completed = new TreeMap<>(outcomes);
    findings
        .byAnalysedFile()
        .forEach(
            (path, late) -> {
              FileOutcome outcome = requireNonNull(outcomes.get(path));
              List<PlacedDiagnostic> all = new ArrayList<>(outcome.found());
              all.addAll(late);
              completed.put(path, applyComments(path, all, outcome.collected(), outcome.lookups()));
            });
    return completed;
  }

  FileOutcome check(ParsedFile file) {
    PhpFile syntax = file.syntax();
    if (syntax == null) {
      return FileOutcome.failed(file.problems());
    }
    try (Lookups lookups = reflection.record()) {
      Path path = file.unit().path();
      FileFindings result = analyser.analyse(file.unit(), syntax);
      List<PlacedDiagnostic> found = new ArrayList<>();
      for (Finding finding : result.findings()) {
        found.add(PlacedDiagnostic.of(finding, path));
      }
      return applyComments(path, found, result.collected(), lookups.symbols());
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
      return FileOutcome.failed(List.of(PlacedDiagnostic.crash(file.unit().path(), e)));
    }
  }

  private CommentIgnores commentsOf(Path file) {
    return new CommentIgnores(file, requireNonNull(trees.get(file)));
  }

  private FileOutcome applyComments(
      Path path,
      List<PlacedDiagnostic> found,
      List<CollectedValue<?>> collected,
      Set<SymbolKey> lookups) {
    CommentIgnores own = commentsOf(path);
    Map<Path, CommentIgnores> comments = new HashMap<>(Map.of(path, own));
    found.sort(Comparator.comparingInt(diagnostic -> diagnostic.range().startOffset()));
    List<PlacedDiagnostic> reported = new ArrayList<>();
    List<IgnoredDiagnostic> ignored = new ArrayList<>();
    boolean complete = true;
    for (PlacedDiagnostic diagnostic : found) {
      IgnoredDiagnostic hidden =
          comments.computeIfAbsent(diagnostic.file(), this::commentsOf).hide(diagnostic);
      if (hidden == null) {
        reported.add(diagnostic);
      } else {
        ignored.add(hidden);
      }
      complete &= !diagnostic.isFailure();
    }
    reported.addAll(own.malformed());
    if (complete && config.flag("reportUnmatchedIgnoredErrors")) {
      reported.addAll(own.unmatched());
    }
    if (config.flag("reportIgnoresWithoutComments")) {
      reported.addAll(own.unexplained());
    }
    return new FileOutcome(found, reported, ignored, collected, lookups);
  }
}
