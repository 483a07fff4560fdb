package dev.howdah.internal.composer;

import dev.howdah.internal.io.FilePaths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Where the autoload sections of Composer packages say that symbols are. */
public final class Autoloading {
  private final Map<String, List<Path>> psr4 = new HashMap<>();
  private final Map<String, List<Path>> psr0 = new LinkedHashMap<>();
  private final List<Path> classmap = new ArrayList<>();
  private final List<Path> files = new ArrayList<>();

  void add(Path root, JsonValue section) {
    section
        .get("psr-4")
        .fields()
        .forEach(
            (prefix, directories) ->
                psr4.computeIfAbsent(prefix, unused -> new ArrayList<>())
                    .addAll(paths(root, directories)));
    section
        .get("psr-0")
        .fields()
        .forEach(
            (prefix, directories) ->
                psr0.computeIfAbsent(prefix, unused -> new ArrayList<>())
                    .addAll(paths(root, directories)));
    classmap.addAll(paths(root, section.get("classmap")));
    files.addAll(paths(root, section.get("files")));
  }

  private static List<Path> paths(Path root, JsonValue paths) {
    return paths.strings().stream()
        .filter(path -> path.indexOf('\0') < 0)
        .map(path -> FilePaths.resolve(root, path.equals("/") ? "" : path))
        .toList();
  }

  /** Files and directories in which any class may be. */
  public List<Path> classmap() {
    return classmap;
  }

  /** Files that are loaded up front. */
  public List<Path> files() {
    return files;
  }

  /** Where PSR-4 and PSR-0 look for a class, the longest prefix first. */
  public List<Path> filesFor(String className) {
    List<Path> found = new ArrayList<>();
    if (!isClassName(className)) {
      return found;
    }
    int split = className.length();
    do {
      split = className.lastIndexOf('\\', split - 1);
      List<Path> directories = psr4.get(className.substring(0, split + 1));
      if (directories != null) {
        addCandidates(directories, className.substring(split + 1), found);
      }
    } while (split > 0);
    int shortName = className.lastIndexOf('\\') + 1;
    for (Map.Entry<String, List<Path>> rule : psr0.entrySet()) {
      if (className.startsWith(rule.getKey())) {
        addCandidates(
            rule.getValue(),
            className.substring(0, shortName) + className.substring(shortName).replace('_', '/'),
            found);
      }
    }
    return found;
  }

  /** Any string in the code may be looked up as a class, and must not lead to other files. */
  private static boolean isClassName(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c < 0x80 && c != '_' && c != '\\' && !Character.isLetterOrDigit(c)) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  private static void addCandidates(List<Path> directories, String name, List<Path> found) {
    for (Path directory : directories) {
      found.add(FilePaths.resolve(directory, "./" + name.replace('\\', '/') + ".php"));
    }
  }
}
