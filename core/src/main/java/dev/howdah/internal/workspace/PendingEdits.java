package dev.howdah.internal.workspace;

import dev.howdah.Config;
import dev.howdah.internal.io.FileContents;
import dev.howdah.internal.layout.Overlay;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The host's edits, gathered until a question needs them. Safe for many threads. */
final class PendingEdits {
  private final Map<Path, byte[]> unsaved = new HashMap<>();
  private final Set<Path> deleted = new HashSet<>();

  /** The paths that no snapshot has taken in yet, each with the revision of its last change. */
  private final Map<Path, Long> changed = new HashMap<>();

  private Config config;
  private long revision;

  /** The state at one revision. */
  record Batch(long revision, Config config, Overlay overlay, Set<Path> changed) {}

  PendingEdits(Config config) {
    this.config = config;
  }

  synchronized Config config() {
    return config;
  }

  synchronized long revision() {
    return revision;
  }

  synchronized void configure(Config next) {
    config = next;
    revision++;
  }

  synchronized void update(Path file, byte[] text) {
    if (!Arrays.equals(unsaved.put(file, text), text)) {
      changed.put(file, ++revision);
    }
  }

  synchronized void delete(Path path) {
    unsaved.keySet().removeIf(file -> file.startsWith(path));
    deleted.add(path);
    changed.put(path, ++revision);
  }

  synchronized void rename(Path from, Path to) throws IOException {
    byte[] text = unsaved.get(from);
    if (text == null && !new Overlay(unsaved, deleted).isFile(from)) {
      throw new IOException("there is no such file");
    }
    byte[] moved = text != null ? text : FileContents.read(from);
    delete(from);
    update(to, moved);
  }

  synchronized void revert(Path path) {
    unsaved.keySet().removeIf(file -> file.startsWith(path));
    refresh(path);
  }

  /** A file that appears within a deleted directory shows that the disk knows better. */
  synchronized void refresh(Path path) {
    changed.put(path, ++revision);
    for (Path gone : List.copyOf(deleted)) {
      if (gone.startsWith(path) || path.startsWith(gone)) {
        deleted.remove(gone);
        changed.put(gone, revision);
      }
    }
  }

  synchronized Batch batch() {
    return new Batch(
        revision,
        config,
        new Overlay(new HashMap<>(unsaved), new HashSet<>(deleted)),
        new HashSet<>(changed.keySet()));
  }

  /** Forgets the changes that a snapshot has taken in. */
  synchronized void applied(Batch batch) {
    changed.values().removeIf(at -> at <= batch.revision());
  }

  synchronized void clear() {
    unsaved.clear();
    deleted.clear();
    changed.clear();
  }
}
