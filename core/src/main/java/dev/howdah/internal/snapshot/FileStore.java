package dev.howdah.internal.snapshot;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.layout.Overlay;
import dev.howdah.internal.layout.ProjectFiles;
import dev.howdah.internal.layout.ProjectLayout;
import dev.howdah.reflection.internal.SourceUnit;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The files of one snapshot, each read once. While a file that was valid in an earlier snapshot has
 * syntax errors, that last valid version stands in for it, so that the rest of the project is not
 * disturbed by every keystroke. Safe for many threads.
 */
public final class FileStore {
  private final ProjectFiles files;
  private final Overlay overlay;
  private final int phpVersion;
  private final ConcurrentHashMap<Path, Versions> loaded;

  /** What earlier snapshots held of the files that may have changed since. */
  private final ConcurrentHashMap<Path, Versions> earlier;

  private record Versions(SourceFile current, SourceFile settled) {}

  FileStore(ProjectLayout layout, Overlay overlay) {
    this(layout, overlay, Map.of(), Map.of());
  }

  private FileStore(
      ProjectLayout layout,
      Overlay overlay,
      Map<Path, Versions> loaded,
      Map<Path, Versions> earlier) {
    files = layout.files();
    phpVersion = layout.config().phpVersion();
    this.overlay = overlay;
    this.loaded = new ConcurrentHashMap<>(loaded);
    this.earlier = new ConcurrentHashMap<>(earlier);
  }

  /** The store of the next snapshot, which reads the changed files again. */
  FileStore next(ProjectLayout layout, Overlay nextOverlay, Predicate<Path> changed) {
    if (phpVersion != layout.config().phpVersion() || !files.namesLike(layout.files())) {
      return new FileStore(layout, nextOverlay);
    }
    FileStore next = new FileStore(layout, nextOverlay, loaded, earlier);
    for (Path path : next.loaded.keySet()) {
      if (changed.test(path)) {
        next.earlier.put(path, requireNonNull(next.loaded.remove(path)));
      }
    }
    next.earlier
        .keySet()
        .removeIf(
            path ->
                next.loaded.containsKey(path) || (changed.test(path) && !nextOverlay.isFile(path)));
    return next;
  }

  public boolean isFile(Path path) {
    return overlay.isFile(path);
  }

  /** The file as it is now. */
  public SourceFile current(Path path) {
    return versions(path).current();
  }

  /** The version that is analysed, and whose declarations count. */
  public SourceFile settled(Path path) {
    return versions(path).settled();
  }

  SourceFile settled(SourceUnit unit) {
    Versions known = loaded.get(unit.path());
    return (known != null ? known : load(unit)).settled();
  }

  /** Whether an earlier version stands in for the file. */
  public boolean isDraft(Path path) {
    Versions known = loaded.get(path);
    return known != null && !known.current().equals(known.settled());
  }

  boolean isSummarised(Path path) {
    Versions known = loaded.get(path);
    return known != null && known.settled().summaryIfKnown() != null;
  }

  Set<Path> loadedPaths() {
    return loaded.keySet();
  }

  /** The summaries of these files, as far as they are known. */
  Map<Path, FileSummary> summaries(Collection<Path> paths) {
    Map<Path, FileSummary> summaries = new HashMap<>();
    for (Path path : paths) {
      FileSummary summary = settled(path).summaryIfKnown();
      if (summary != null) {
        summaries.put(path, summary);
      }
    }
    return summaries;
  }

  private Versions versions(Path path) {
    Versions known = loaded.get(path);
    return known != null ? known : load(files.unit(path, overlay));
  }

  private Versions load(SourceUnit unit) {
    SourceFile file =
        overlay.hides(unit.path())
            ? SourceFile.unreadable(unit, phpVersion, "it does not exist")
            : SourceFile.read(unit, phpVersion);
    Versions versions = succeed(earlier.get(unit.path()), file);
    return Objects.requireNonNullElse(loaded.putIfAbsent(unit.path(), versions), versions);
  }

  private static Versions succeed(@Nullable Versions before, SourceFile file) {
    if (before == null) {
      return new Versions(file, file);
    }
    if (before.current().hash() == file.hash()) {
      return before;
    }
    SourceFile last = before.settled();
    if (last.hash() == file.hash()) {
      return new Versions(last, last);
    }
    boolean isDraft = !file.isUnreadable() && !file.summary().isValid() && last.summary().isValid();
    return new Versions(file, isDraft ? last : file);
  }
}
