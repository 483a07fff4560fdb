package dev.howdah.internal.layout;

import dev.howdah.internal.config.ConstantStrings;
import dev.howdah.internal.io.FilePaths;
import dev.howdah.php.PhpParser;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.FunctionDecl;
import dev.howdah.php.ast.Include;
import dev.howdah.php.ast.Node;
import dev.howdah.reflection.internal.SourceUnit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Follows the {@code require} and {@code include} of files that PHP would load up front, where
 * their paths are spelled out.
 */
final class IncludedFiles {
  private final ProjectFiles project;
  private final int phpVersion;
  private final Set<SourceUnit> files = new LinkedHashSet<>();
  private final Set<Path> realPaths = new HashSet<>();
  private final List<Path> vendorDirectories = new ArrayList<>();

  IncludedFiles(List<SourceUnit> roots, ProjectFiles project, int phpVersion) {
    this.project = project;
    this.phpVersion = phpVersion;
    Deque<SourceUnit> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      visit(pending.removeFirst(), pending);
    }
  }

  /** The roots and all that they load. */
  List<SourceUnit> files() {
    return List.copyOf(files);
  }

  /** The directories whose Composer autoloader is among them, and is left out of the files. */
  List<Path> vendorDirectories() {
    return vendorDirectories;
  }

  private void visit(SourceUnit unit, Deque<SourceUnit> pending) {
    Path directory = FilePaths.directoryOf(unit.path());
    if (unit.path().endsWith("autoload.php")
        && Files.exists(directory.resolve("composer/installed.json"))) {
      vendorDirectories.add(directory);
      return;
    }
    byte[] source;
    try {
      if (!realPaths.add(unit.path().toRealPath())) {
        return;
      }
      source = unit.read();
    } catch (IOException reportedWhenItIsReadForSymbols) {
      source = new byte[0];
    }
    files.add(unit);
    for (String path :
        hasInclude(source) ? includedPaths(unit.path(), source) : List.<String>of()) {
      Path file = FilePaths.resolve(directory, path);
      if (project.isFile(file)) {
        pending.addLast(project.unit(file));
      }
    }
  }

  private List<String> includedPaths(Path file, byte[] source) {
    List<String> paths = new ArrayList<>();
    Deque<Node> nodes = new ArrayDeque<>(List.of(PhpParser.parse(source, phpVersion)));
    while (!nodes.isEmpty()) {
      Node node = nodes.removeFirst();
      String path =
          node instanceof Include include ? ConstantStrings.evaluate(include.expr(), file) : null;
      if (path != null) {
        paths.add(path);
      }
      if (!(node instanceof ClassDecl || node instanceof FunctionDecl)) {
        node.forEachChild(nodes::addLast);
      }
    }
    return paths;
  }

  private static boolean hasInclude(byte[] source) {
    WordScanner words = new WordScanner(source);
    for (int token = words.next(); token != WordScanner.END; token = words.next()) {
      if (token == WordScanner.WORD
          && (words.is("require")
              || words.is("require_once")
              || words.is("include")
              || words.is("include_once"))) {
        return true;
      }
    }
    return false;
  }
}
