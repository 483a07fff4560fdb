package dev.howdah.internal.snapshot;

import dev.howdah.Config;
import dev.howdah.IgnoredDiagnostic;
import dev.howdah.internal.analysis.CollectedValue;
import dev.howdah.internal.analysis.FileFindings;
import dev.howdah.internal.diagnostic.Finding;
import dev.howdah.internal.diagnostic.PlacedDiagnostic;
import dev.howdah.internal.ignore.CommentIgnores;
import dev.howdah.internal.ignore.ForeignIdentifiers;
import dev.howdah.internal.layout.ProjectLayout;
import dev.howdah.php.PhpParser;
import dev.howdah.reflection.internal.Lookups;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Analyses single files of a snapshot and applies their ignore comments. Safe for many threads. */
final class FileChecker {
  private final Config config;
  private final ForeignIdentifiers foreignIdentifiers;
  private final FileStore store;
  private final Semantics semantics;
  private final InputRecorder recorder;

  FileChecker(ProjectLayout layout, FileStore store, Semantics semantics, InputRecorder recorder) {
    config = layout.config();
    foreignIdentifiers = layout.foreignIdentifiers();
    this.store = store;
    this.semantics = semantics;
    this.recorder = recorder;
  }

  FileOutcome check(SourceFile file) {
    try (Lookups lookups = semantics.reflection().record();
        InputRecorder.Notes notes = recorder.record()) {
      Supplier<FileInputs> inputs = () -> notes.toInputs(file, lookups.symbols());
      return file.problems().isEmpty()
          ? analyse(file, inputs)
          : FileOutcome.failed(file.problems(), inputs.get());
    } finally {
      file.releaseTree();
    }
  }

  private FileOutcome analyse(SourceFile file, Supplier<FileInputs> inputs) {
    try {
      file.holdTree();
      FileFindings result = semantics.analyser().analyse(file.unit(), file.syntax());
      List<PlacedDiagnostic> found = new ArrayList<>();
      for (Finding finding : result.findings()) {
        found.add(PlacedDiagnostic.of(finding, file.path()));
      }
      return applyComments(file.path(), found, result.collected(), inputs.get());
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
      return FileOutcome.failed(List.of(PlacedDiagnostic.crash(file.path(), e)), inputs.get());
    }
  }

  /** The outcome with further findings, to which the comments apply as to the others. */
  FileOutcome adding(Path path, FileOutcome outcome, List<PlacedDiagnostic> more) {
    if (more.isEmpty()) {
      return outcome;
    }
    List<PlacedDiagnostic> all = new ArrayList<>(outcome.found());
    all.addAll(more);
    return applyComments(path, all, outcome.collected(), outcome.inputs());
  }

  /** A file without ignore comments is not parsed again for their sake. */
  private CommentIgnores commentsOf(Path path) {
    SourceFile file = store.settled(path);
    return new CommentIgnores(
        path,
        file.hasTree() || file.mentions(CommentIgnores.TAG)
            ? file.syntax()
            : PhpParser.parse(new byte[0], config.phpVersion()));
  }

  private FileOutcome applyComments(
      Path path,
      List<PlacedDiagnostic> found,
      List<CollectedValue<?>> collected,
      FileInputs inputs) {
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
      reported.addAll(own.unmatched(foreignIdentifiers));
    }
    if (config.flag("reportIgnoresWithoutComments")) {
      reported.addAll(own.unexplained());
    }
    return new FileOutcome(found, reported, ignored, collected, inputs);
  }
}
