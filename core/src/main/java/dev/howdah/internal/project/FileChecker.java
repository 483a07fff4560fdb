package dev.howdah.internal.project;

import dev.howdah.Config;
import dev.howdah.IgnoredDiagnostic;
import dev.howdah.internal.analysis.FileAnalyser;
import dev.howdah.internal.analysis.Finding;
import dev.howdah.internal.ignore.CommentIgnores;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.reflection.internal.Lookups;
import dev.howdah.reflection.internal.ProjectReflection;
import dev.howdah.reflection.internal.SymbolKey;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** Analyses single files of a snapshot and applies their ignore comments. Safe for many threads. */
final class FileChecker {
  private final Config config;
  private final ProjectReflection reflection;
  private final FileAnalyser analyser;

  FileChecker(ProjectSnapshot snapshot) {
    config = snapshot.config();
    reflection = snapshot.reflection();
    analyser = new FileAnalyser(config, reflection, snapshot);
  }

  FileOutcome check(ParsedFile file) {
    PhpFile syntax = file.syntax();
    if (syntax == null) {
      return FileOutcome.failed(file.problems());
    }
    try (Lookups lookups = reflection.record()) {
      List<Finding> findings = analyser.analyse(file.unit(), syntax);
      return applyComments(file.unit().path(), syntax, findings, lookups.symbols());
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
      return FileOutcome.failed(List.of(PlacedDiagnostic.crash(file.unit().path(), e)));
    }
  }

  private FileOutcome applyComments(
      Path path, PhpFile syntax, List<Finding> findings, Set<SymbolKey> lookups) {
    CommentIgnores own = new CommentIgnores(path, syntax);
    Map<Path, CommentIgnores> comments = new HashMap<>(Map.of(path, own));
    List<Finding> ordered = new ArrayList<>(findings);
    ordered.sort(Comparator.comparingInt(Finding::start));
    List<PlacedDiagnostic> reported = new ArrayList<>();
    List<IgnoredDiagnostic> ignored = new ArrayList<>();
    boolean complete = true;
    for (Finding finding : ordered) {
      PlacedDiagnostic diagnostic = PlacedDiagnostic.of(finding, path);
      IgnoredDiagnostic hidden =
          comments
              .computeIfAbsent(
                  diagnostic.file(), file -> new CommentIgnores(file, finding.syntax()))
              .hide(diagnostic);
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
    return new FileOutcome(reported, ignored, lookups);
  }
}
