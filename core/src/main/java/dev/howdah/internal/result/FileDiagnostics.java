package dev.howdah.internal.result;

import dev.howdah.Diagnostic;
import dev.howdah.internal.common.Cancellation;
import dev.howdah.internal.common.Workers;
import dev.howdah.internal.diagnostic.PlacedDiagnostic;
import dev.howdah.internal.ignore.CommentIgnores;
import dev.howdah.internal.snapshot.FileOutcome;
import dev.howdah.internal.snapshot.ProjectSnapshot;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.Location;
import dev.howdah.rule.ProjectRule;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the diagnostics in one file, and analyses no more than that needs. */
public final class FileDiagnostics {
  private FileDiagnostics() {}

  /** Those of project rules are among them if no other file is left to analyse. */
  public static List<Diagnostic> of(ProjectSnapshot snapshot, Path file) {
    if (snapshot.store().isDraft(file)) {
      return List.copyOf(snapshot.store().current(file).problems());
    }
    List<Path> origins = snapshot.layout().isAnalysed(file) ? origins(snapshot, file) : List.of();
    new Workers(snapshot.layout().spec().threads()).map(origins, snapshot::outcome);
    boolean isSettled = snapshot.isSettled();
    ResultAssembly assembly = new ResultAssembly(snapshot);
    for (Path origin : origins) {
      assembly.add(
          origin,
          isSettled
              ? snapshot.completeOutcome(origin)
              : provisional(snapshot, snapshot.outcome(origin)));
    }
    return assembly.diagnosticsIn(file);
  }

  /**
   * Until the project rules have run, a comment that names one of their identifiers is not unused.
   */
  static FileOutcome provisional(ProjectSnapshot snapshot, FileOutcome outcome) {
    List<PlacedDiagnostic> reported = new ArrayList<>(outcome.reported());
    for (ProjectRule rule : snapshot.semantics().analyser().projectRules()) {
      for (String identifier : rule.metadata().identifiers()) {
        reported.removeIf(diagnostic -> CommentIgnores.isUnmatched(diagnostic, identifier));
      }
    }
    return new FileOutcome(
        outcome.found(), reported, outcome.ignored(), outcome.collected(), outcome.inputs());
  }

  /** The file itself, and those whose classes use its traits. */
  private static List<Path> origins(ProjectSnapshot snapshot, Path file) {
    if (!snapshot.store().settled(file).declarations().declaresTrait()) {
      return List.of(file);
    }
    List<Path> origins = new ArrayList<>();
    for (Path other : snapshot.layout().analysed()) {
      Cancellation.check();
      FileOutcome known = snapshot.knownOutcome(other);
      if (other.equals(file)
          || (known != null
              ? known.inputs().trees().containsKey(file)
              : usesTraitIn(snapshot, other, file))) {
        origins.add(other);
      }
    }
    return origins;
  }

  /**
   * It goes from file to file, since a trait's body may hold an anonymous class with traits too.
   */
  private static boolean usesTraitIn(ProjectSnapshot snapshot, Path user, Path file) {
    Deque<Path> pending = new ArrayDeque<>(List.of(user));
    Set<Path> seen = new HashSet<>(pending);
    while (!pending.isEmpty()) {
      for (String name : snapshot.store().settled(pending.pop()).declarations().usedTraits()) {
        ClassReflection trait = snapshot.semantics().reflection().findClass(name);
        Location location = trait == null ? null : trait.location();
        if (location != null
            && snapshot.layout().isAnalysed(location.file())
            && seen.add(location.file())) {
          pending.add(location.file());
        }
      }
    }
    return seen.contains(file);
  }
}
