package dev.howdah.internal.result;

import dev.howdah.Diagnostic;
import dev.howdah.internal.io.FilePaths;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/** By file, trait context, line and offset. What is said about ignoring comes last on its line. */
final class DiagnosticOrder implements Comparator<Diagnostic> {
  private final Map<Path, String> names = new HashMap<>();

  @Override
  public int compare(Diagnostic a, Diagnostic b) {
    int order = a.file().equals(b.file()) ? 0 : nameOf(a.file()).compareTo(nameOf(b.file()));
    if (order == 0) {
      order = a.traitContext().orElse("").compareTo(b.traitContext().orElse(""));
    }
    if (order == 0) {
      order = Integer.compare(a.line(), b.line());
    }
    if (order == 0) {
      order =
          Boolean.compare(
              a.identifier().startsWith("ignore."), b.identifier().startsWith("ignore."));
    }
    return order != 0 ? order : Integer.compare(a.range().startOffset(), b.range().startOffset());
  }

  private String nameOf(Path file) {
    return names.computeIfAbsent(file, FilePaths::text);
  }
}
