package dev.howdah.internal.snapshot;

import dev.howdah.internal.diagnostic.PlacedDiagnostic;
import dev.howdah.internal.diagnostic.TextRange;
import dev.howdah.internal.io.FilePaths;
import dev.howdah.internal.layout.ProjectLayout;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.internal.SourceUnit;
import dev.howdah.reflection.internal.SymbolKey;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds what a project's own stub files declare more than once, since only one of the declarations
 * can count.
 */
public final class DuplicateStubs {
  public static final List<String> IDENTIFIERS =
      List.of(
          "class.duplicate",
          "interface.duplicate",
          "trait.duplicate",
          "enum.duplicate",
          "function.duplicate");

  private record Declaration(SourceFile file, Node node, String kind, String name) {
    boolean isFunction() {
      return kind.equals("function");
    }

    int line() {
      return file.text().line(node.start());
    }
  }

  private DuplicateStubs() {}

  static List<PlacedDiagnostic> find(ProjectLayout layout, FileStore store) {
    if (layout.files().onlyFiles()) {
      return List.of();
    }
    Path root = layout.config().workingDirectory();
    Map<SymbolKey, List<Declaration>> bySymbol = new LinkedHashMap<>();
    for (SourceUnit stub : layout.files().listedIn("stubFiles")) {
      if (!FilePaths.isInVendor(root, stub.path())) {
        for (Declaration each : declarationsIn(store.settled(stub.path()))) {
          bySymbol
              .computeIfAbsent(
                  each.isFunction()
                      ? SymbolKey.ofFunction(each.name)
                      : SymbolKey.ofClass(each.name),
                  key -> new ArrayList<>())
              .add(each);
        }
      }
    }
    return bySymbol.values().stream()
        .filter(all -> all.size() > 1)
        .flatMap(all -> all.stream().map(each -> report(each, all, root)))
        .toList();
  }

  private static List<Declaration> declarationsIn(SourceFile file) {
    List<Declaration> found = new ArrayList<>();
    PhpFile syntax = file.syntax();
    for (ClassDecl node : syntax.classDeclarations()) {
      String name = node.qualifiedName();
      if (name != null) {
        found.add(new Declaration(file, node, Ascii.toLower(node.classKind().name()), name));
      }
    }
    syntax
        .functionDeclarations()
        .forEach(node -> found.add(new Declaration(file, node, "function", node.qualifiedName())));
    return found;
  }

  /** A function's message lists its own place too, and a class's only the others. */
  private static PlacedDiagnostic report(Declaration subject, List<Declaration> all, Path root) {
    StringBuilder message =
        new StringBuilder(
            (subject.isFunction() ? "Function " : "Class ")
                + subject.name
                + " declared multiple times:");
    for (Declaration other : all) {
      if (subject.isFunction() || !other.equals(subject)) {
        message.append("\n- " + FilePaths.display(root, other.file.path()) + ":" + other.line());
      }
    }
    Node name = Naming.nameOf(subject.node);
    return PlacedDiagnostic.problem(
        subject.file.path(),
        subject.line(),
        new TextRange(subject.file.text(), name.start(), name.end()),
        subject.kind + ".duplicate",
        message.toString());
  }
}
