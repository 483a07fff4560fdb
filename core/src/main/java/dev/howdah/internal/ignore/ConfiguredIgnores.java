package dev.howdah.internal.ignore;

import static java.util.Objects.requireNonNull;

import dev.howdah.IgnoredDiagnostic;
import dev.howdah.internal.diagnostic.PlacedDiagnostic;
import dev.howdah.internal.io.FilePaths;
import dev.howdah.internal.io.PathPattern;
import dev.howdah.internal.pcre.PcrePattern;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Applies {@code ignoreErrors} to the diagnostics of one run. Entries are indexed by path and
 * message, so a large baseline costs little.
 */
public final class ConfiguredIgnores {
  public static final String UNMATCHED = "ignore.unmatched";

  private final Path workingDirectory;
  private final ForeignIdentifiers foreign;
  private final List<Tally> tallies = new ArrayList<>();
  private final Map<String, Bucket> byPath = new HashMap<>();
  private final Bucket anywhere = new Bucket();
  private final Map<Path, List<Bucket>> bucketsOfFile = new HashMap<>();
  private final List<String> failures = new ArrayList<>();

  /** What is to be said about the entries once all diagnostics are through. */
  public record Leftovers(List<PlacedDiagnostic> inFiles, List<String> general) {}

  private static final class Tally {
    final IgnoreEntry entry;
    final @Nullable PathPattern path;
    @Nullable PlacedDiagnostic first;
    int matches;
    boolean givenUp;

    Tally(IgnoreEntry entry, @Nullable PathPattern path) {
      this.entry = entry;
      this.path = path;
    }

    void count(PlacedDiagnostic diagnostic) {
      if (matches++ == 0) {
        first = diagnostic;
      }
    }
  }

  private static final class Bucket {
    final Map<String, List<Tally>> byMessage = new HashMap<>();
    final List<Tally> others = new ArrayList<>();
  }

  public ConfiguredIgnores(
      List<IgnoreEntry> entries, Path workingDirectory, ForeignIdentifiers foreign) {
    this.foreign = foreign;
    this.workingDirectory = workingDirectory;
    String directory = FilePaths.text(workingDirectory);
    for (IgnoreEntry entry : entries) {
      PathPattern path = entry.path() == null ? null : PathPattern.of(directory, entry.path());
      Tally tally = new Tally(entry, path);
      tallies.add(tally);
      Bucket bucket =
          path == null || path.isGlob()
              ? anywhere
              : byPath.computeIfAbsent(path.text(), unused -> new Bucket());
      String message = entry.exactMessage();
      (message == null
              ? bucket.others
              : bucket.byMessage.computeIfAbsent(message, unused -> new ArrayList<>(1)))
          .add(tally);
    }
  }

  /**
   * Null if the diagnostic stays. Within a trait, an entry may name the trait's file or the
   * class's.
   */
  public @Nullable IgnoredDiagnostic hide(PlacedDiagnostic diagnostic) {
    if (tallies.isEmpty() || !diagnostic.canBeIgnored()) {
      return null;
    }
    Tally exhausted = null;
    for (Tally tally : candidates(diagnostic)) {
      IgnoreEntry entry = tally.entry;
      if (!matches(tally, diagnostic)) {
        continue;
      }
      if (entry.count() == 0 || tally.matches < entry.count()) {
        tally.count(diagnostic);
        return new HiddenDiagnostic(
            diagnostic,
            IgnoredDiagnostic.Cause.CONFIGURATION,
            Optional.ofNullable(entry.file()),
            entry.line(),
            Optional.empty(),
            -1);
      }
      exhausted = exhausted == null ? tally : exhausted;
    }
    if (exhausted != null) {
      exhausted.count(diagnostic);
    }
    return null;
  }

  private List<Tally> candidates(PlacedDiagnostic diagnostic) {
    Set<Bucket> buckets = new LinkedHashSet<>(bucketsOf(diagnostic.analysedFile()));
    buckets.addAll(bucketsOf(diagnostic.file()));
    buckets.add(anywhere);
    List<Tally> candidates = new ArrayList<>();
    for (Bucket bucket : buckets) {
      candidates.addAll(bucket.byMessage.getOrDefault(diagnostic.message(), List.of()));
      candidates.addAll(bucket.others);
    }
    return candidates;
  }

  /** Those of the file itself and of the directories above it. */
  private List<Bucket> bucketsOf(Path file) {
    return bucketsOfFile.computeIfAbsent(
        file,
        unused -> {
          List<Bucket> buckets = new ArrayList<>();
          for (Path path = file; path != null; path = path.getParent()) {
            Bucket bucket = byPath.get(FilePaths.text(path));
            if (bucket != null) {
              buckets.add(bucket);
            }
          }
          return buckets;
        });
  }

  private boolean matches(Tally tally, PlacedDiagnostic diagnostic) {
    PathPattern path = tally.path;
    if (tally.givenUp
        || (path != null
            && path.isGlob()
            && !path.matches(FilePaths.text(diagnostic.file()))
            && !path.matches(FilePaths.text(diagnostic.analysedFile())))) {
      return false;
    }
    try {
      return tally.entry.matchesText(diagnostic);
    } catch (PcrePattern.BacktrackLimitException e) {
      tally.givenUp = true;
      failures.add(
          tally.entry.describe()
              + " backtracks too much and was given up. Simplify its nested or adjacent repetitions.");
      return false;
    }
  }

  /** The patterns that could not be applied. */
  public List<String> failures() {
    return failures;
  }

  /**
   * The entries that matched too often, too seldom or never.
   *
   * @param completeFiles those that were analysed to their end
   * @param wholeProject whether entries that name no single file had their chance
   */
  public Leftovers leftovers(
      boolean reportUnmatched, Set<Path> completeFiles, boolean wholeProject) {
    Leftovers leftovers = new Leftovers(new ArrayList<>(), new ArrayList<>());
    for (Tally tally : tallies) {
      int expected = tally.entry.count();
      if (expected > 0 && tally.matches > expected) {
        leftovers.inFiles().add(miscounted(tally, ""));
      } else if (tally.matches < Math.max(expected, 1)
          && !tally.givenUp
          && Objects.requireNonNullElse(tally.entry.reportUnmatched(), reportUnmatched)
          && !foreign.covers(tally.entry.identifier())) {
        addShortfall(tally, completeFiles, wholeProject, leftovers);
      }
    }
    return leftovers;
  }

  private void addShortfall(
      Tally tally, Set<Path> completeFiles, boolean wholeProject, Leftovers leftovers) {
    Path path =
        tally.path == null || tally.path.isGlob()
            ? null
            : FilePaths.resolve(workingDirectory, tally.path.text());
    boolean isAnalysedFile = path != null && completeFiles.contains(path);
    if (!isAnalysedFile && (!wholeProject || (path != null && Files.isRegularFile(path)))) {
      return;
    }
    String unmatched = tally.entry.describe() + " was not matched in reported errors.";
    if (tally.matches > 0) {
      leftovers.inFiles().add(miscounted(tally, "only "));
    } else if (isAnalysedFile) {
      leftovers.inFiles().add(PlacedDiagnostic.problem(requireNonNull(path), UNMATCHED, unmatched));
    } else {
      leftovers.general().add(unmatched);
    }
  }

  private static PlacedDiagnostic miscounted(Tally tally, String only) {
    PlacedDiagnostic first = requireNonNull(tally.first);
    String message =
        tally.entry.describe()
            + " is expected to occur "
            + times(tally.entry.count())
            + ", but occurred "
            + only
            + times(tally.matches)
            + ".";
    return PlacedDiagnostic.problem(
        first.file(), first.line(), first.range(), "ignore.count", message);
  }

  private static String times(int count) {
    return count + (count == 1 ? " time" : " times");
  }
}
