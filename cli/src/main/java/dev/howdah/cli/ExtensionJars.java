package dev.howdah.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;

/** Loads the jars and class directories of {@code --extensions}. */
final class ExtensionJars {
  private ExtensionJars() {}

  /** The loader is never closed, since its classes serve until the process ends. */
  static ClassLoader loader(List<String> names, Path directory) {
    ClassLoader own = ExtensionJars.class.getClassLoader();
    return names.isEmpty()
        ? own
        : new URLClassLoader(
            names.stream().map(name -> locate(directory.resolve(name))).toArray(URL[]::new), own);
  }

  /** A class loader would pass over a missing or damaged jar in silence. */
  private static URL locate(Path path) {
    if (!Files.exists(path)) {
      throw new UsageException("Cannot read " + path + ": it does not exist.");
    }
    try {
      if (!Files.isDirectory(path)) {
        new JarFile(path.toFile()).close();
      }
      return path.toUri().toURL();
    } catch (IOException e) {
      throw new UsageException("Cannot read " + path + " as a jar: " + e.getMessage() + ".");
    }
  }
}
