package dev.howdah.internal.layout;

import dev.howdah.internal.io.FilePaths;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;

/**
 * The file system as an editor sees it. The collections are not changed once they are given.
 *
 * @param unsaved text that stands in for files, which need not exist
 * @param deleted files and directories that count as gone, except for unsaved text within them
 */
public record Overlay(Map<Path, byte[]> unsaved, Set<Path> deleted) {
  public static final Overlay NONE = new Overlay(Map.of(), Set.of());

  public boolean hides(Path path) {
    return !deleted.isEmpty() && !unsaved.containsKey(path) && FilePaths.isWithin(path, deleted);
  }

  public boolean isFile(Path path) {
    Path normal = path.normalize();
    return unsaved.containsKey(normal) || (!hides(normal) && Files.isRegularFile(path));
  }
}
