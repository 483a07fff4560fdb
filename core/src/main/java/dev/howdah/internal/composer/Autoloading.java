package dev.howdah.internal.composer;

import dev.howdah.internal.io.FilePaths;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Where the autoload sections of Composer packages say that symbols are. */
public final class Autoloading {
  private final Map<String, List<Path>> psr4 = new HashMap<>();
  private final Map<String, List<Path>> psr0 = new LinkedHashMap<>();
  private final List<Path> classmap = new ArrayList<>();
  private final List<Path> files = new ArrayList<>();

  void add(Path root, JsonValue section) {
    addPrefixes(psr4, root, section.get("psr-4"));
    addPrefixes(psr0, root, section.get("psr-0"));
    for (String entry : section.get("classmap").strings()) {
      classmap.addAll(expand(root, entry));
    }
    files.addAll(paths(root, section.get("files")));
  }

  /** {@code ClassLoader} and {@code InstalledVersions} lie beside the autoloader, in no package. */
  void addComposersOwn(Path vendor) {
    for (String prefix : List.of("Composer\\", "Composer\\Autoload\\")) {
      psr4.computeIfAbsent(prefix, unused -> new ArrayList<>()).add(vendor.resolve("composer"));
    }
  }

  private static void addPrefixes(Map<String, List<Path>> rules, Path root, JsonValue prefixes) {
    prefixes
        .fields()
        .forEach(
            (prefix, directories) ->
                rules
                    .computeIfAbsent(prefix, unused -> new ArrayList<>())
                    .addAll(paths(root, directories)));
  }

  private static List<Path> paths(Path root, JsonValue paths) {
    return paths.strings().stream().map(path -> resolve(root, path)).toList();
  }

  private static Path resolve(Path root, String path) {
    return FilePaths.resolve(root, path.equals("/") ? "" : path);
  }

  /** In a class map, {@code *} stands for the name of any directory. */
  private static List<Path> expand(Path root, String path) {
    int star = ("/" + path + "/").indexOf("/*/");
    if (star < 0) {
      return List.of(resolve(root, path));
    }
    String rest = path.substring(Math.min(star + 2, path.length()));
    try (Stream<Path> entries = Files.list(resolve(root, path.substring(0, star)))) {
      return entries
          .filter(Files::isDirectory)
          .sorted()
          .flatMap(directory -> expand(directory, rest).stream())
          .toList();
    } catch (IOException | UncheckedIOException absent) {
      return List.of();
    }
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
