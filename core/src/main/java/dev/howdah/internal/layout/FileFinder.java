package dev.howdah.internal.layout;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.common.Cancellation;
import dev.howdah.internal.io.FileContents;
import dev.howdah.internal.io.FilePaths;
import dev.howdah.internal.io.PathPattern;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/**
 * Lists the PHP files under some paths, each once however many links lead to it, also from one call
 * to the next. Hidden files and directories are left out unless they are named.
 */
final class FileFinder {
  private final List<String> suffixes;
  private final List<PathPattern> excluded;
  private final Overlay overlay;
  private final BiConsumer<Path, String> unreadable;
  private final Set<Path> seen = new HashSet<>();
  private final Deque<Path> links = new ArrayDeque<>();
  private final SortedMap<String, Path> found = new TreeMap<>();

  /** {@code unreadable} is told of each path that cannot be listed, with the cause. */
  FileFinder(
      List<String> extensions,
      List<PathPattern> excluded,
      Overlay overlay,
      BiConsumer<Path, String> unreadable) {
    this.overlay = overlay;
    this.suffixes =
        extensions.stream()
            .map(extension -> extension.startsWith(".") ? extension : "." + extension)
            .toList();
    this.excluded = excluded;
    this.unreadable = unreadable;
  }

  /** The files that no earlier call gave, sorted. */
  List<Path> find(Collection<Path> roots) {
    for (Path root : new TreeSet<>(roots)) {
      if (addUnsaved(root) && !Files.exists(root)) {
        continue;
      }
      try {
        if (!isExcluded(FilePaths.text(root))) {
          enter(root, root.toRealPath(), Files.isDirectory(root));
        }
      } catch (IOException e) {
        unreadable.accept(root, FileContents.cause(e));
      }
    }
    // Links come last, so that a file goes by its own name where it has one.
    while (!links.isEmpty()) {
      follow(links.removeFirst());
    }
    List<Path> files = List.copyOf(found.values());
    found.clear();
    return files;
  }

  /** Adds the files that a listing would not find, and tells whether there are any. */
  private boolean addUnsaved(Path root) {
    boolean any = false;
    for (Path file : overlay.unsaved().keySet()) {
      if (file.equals(root)
          || (file.startsWith(root) && hasSuffix(file) && !isHidden(root.relativize(file)))) {
        any = true;
        if (!Files.exists(file) || overlay.hides(FilePaths.directoryOf(file))) {
          enter(file, file, false);
        }
      }
    }
    return any;
  }

  private static boolean isHidden(Path relative) {
    for (Path name : relative) {
      if (name.toString().startsWith(".")) {
        return true;
      }
    }
    return false;
  }

  private void enter(Path path, Path real, boolean isDirectory) {
    Cancellation.check();
    if (overlay.hides(path)) {
      return;
    }
    String text = FilePaths.text(path);
    if (isDirectory) {
      if (excluded.stream().noneMatch(pattern -> pattern.covers(text)) && seen.add(real)) {
        list(path, real);
      }
    } else if (!isExcluded(text) && seen.add(real)) {
      found.put(text, path);
    }
  }

  private void list(Path directory, Path real) {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(directory)) {
      stream.forEach(entries::add);
    } catch (IOException e) {
      unreadable.accept(directory, FileContents.cause(e));
    } catch (DirectoryIteratorException e) {
      unreadable.accept(directory, FileContents.cause(requireNonNull(e.getCause())));
    }
    Collections.sort(entries);
    for (Path entry : entries) {
      Path name = requireNonNull(entry.getFileName());
      if (!name.toString().startsWith(".")) {
        visit(entry, real.resolve(name));
      }
    }
  }

  private void visit(Path entry, Path real) {
    try {
      BasicFileAttributes kind =
          Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      if (kind.isSymbolicLink()) {
        links.addLast(entry);
      } else if (kind.isDirectory() || (kind.isRegularFile() && hasSuffix(entry))) {
        enter(entry, real, kind.isDirectory());
      }
    } catch (IOException e) {
      unreadable.accept(entry, FileContents.cause(e));
    }
  }

  /** A link that leads nowhere is no file, and one to a directory that holds it is a loop. */
  private void follow(Path link) {
    boolean isDirectory = Files.isDirectory(link);
    try {
      if (isDirectory
          ? !FilePaths.directoryOf(link).toRealPath().startsWith(link.toRealPath())
          : hasSuffix(link) && Files.isRegularFile(link)) {
        enter(link, link.toRealPath(), isDirectory);
      }
    } catch (IOException e) {
      unreadable.accept(link, FileContents.cause(e));
    }
  }

  private boolean hasSuffix(Path file) {
    String name = file.toString();
    for (String suffix : suffixes) {
      if (name.endsWith(suffix)) {
        return true;
      }
    }
    return false;
  }

  private boolean isExcluded(String path) {
    for (PathPattern pattern : excluded) {
      if (pattern.matches(path)) {
        return true;
      }
    }
    return false;
  }
}
