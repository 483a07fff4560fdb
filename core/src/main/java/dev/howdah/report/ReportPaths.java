package dev.howdah.report;

import dev.howdah.AnalysisResult;
import dev.howdah.Diagnostic;
import dev.howdah.internal.io.FilePaths;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The names under which reports list diagnostics. */
final class ReportPaths {
  private ReportPaths() {}

  /** The absolute path, with the trait context. */
  static String absolute(Diagnostic diagnostic) {
    return FilePaths.text(diagnostic.file()) + context(diagnostic);
  }

  /** The path from the working directory, without the trait context. */
  static String relative(Diagnostic diagnostic, ReportOptions options) {
    return FilePaths.display(options.config().workingDirectory(), diagnostic.file());
  }

  /** The form of CI formats, in which PHPStan turns the context's backslashes into slashes too. */
  static String relativeWithContext(Diagnostic diagnostic, ReportOptions options) {
    return relative(diagnostic, options) + context(diagnostic).replace('\\', '/');
  }

  static String context(Diagnostic diagnostic) {
    return diagnostic.traitContext().map(context -> " (in context of " + context + ")").orElse("");
  }

  static Map<String, List<Diagnostic>> group(
      AnalysisResult result, Function<Diagnostic, String> name) {
    Map<String, List<Diagnostic>> groups = new LinkedHashMap<>();
    for (Diagnostic diagnostic : result.diagnostics()) {
      groups.computeIfAbsent(name.apply(diagnostic), unused -> new ArrayList<>()).add(diagnostic);
    }
    return groups;
  }
}
