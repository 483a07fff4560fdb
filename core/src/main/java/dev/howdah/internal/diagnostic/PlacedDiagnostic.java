package dev.howdah.internal.diagnostic;

import dev.howdah.Diagnostic;
import dev.howdah.internal.extension.ExtensionFailure;
import dev.howdah.internal.io.FilePaths;
import java.nio.file.Path;
import java.util.Optional;

/** A diagnostic. It keeps the text of its file, but no syntax tree. */
public record PlacedDiagnostic(
    Path file,
    Path analysedFile,
    Optional<String> traitContext,
    int line,
    TextRange range,
    String identifier,
    String message,
    Optional<String> tip,
    boolean canBeIgnored)
    implements Diagnostic {
  public static final String INTERNAL = "phpstan.internal";
  public static final String PARSE = "phpstan.parse";
  public static final String PATH = "phpstan.path";

  public static PlacedDiagnostic of(Finding finding, Path analysedFile) {
    return new PlacedDiagnostic(
        finding.unit().path(),
        analysedFile,
        Optional.ofNullable(finding.traitContext()),
        finding.line(),
        new TextRange(finding.syntax().source(), finding.start(), finding.end()),
        finding.identifier(),
        finding.message(),
        Optional.ofNullable(finding.tip()),
        finding.canBeIgnored());
  }

  /**
   * A problem with the input or the run rather than with the code's meaning. It cannot be ignored.
   */
  public static PlacedDiagnostic problem(
      Path file, int line, TextRange range, String identifier, String message) {
    return new PlacedDiagnostic(
        file, file, Optional.empty(), line, range, identifier, message, Optional.empty(), false);
  }

  /** A problem with a file as a whole. */
  public static PlacedDiagnostic problem(Path file, String identifier, String message) {
    return problem(file, 1, TextRange.NONE, identifier, message);
  }

  public static PlacedDiagnostic unreadable(Path file, String cause) {
    return problem(file, PATH, "Cannot read " + FilePaths.text(file) + ": " + cause + ".");
  }

  public static PlacedDiagnostic crash(Path file, Throwable failure) {
    StackTraceElement[] trace = failure.getStackTrace();
    return problem(
        file,
        INTERNAL,
        ExtensionFailure.describe(failure) + (trace.length == 0 ? "" : " at " + trace[0]));
  }

  /** Whether this tells of a file that was not analysed, or not to its end. */
  public boolean isFailure() {
    return identifier.equals(INTERNAL) || identifier.equals(PARSE) || identifier.equals(PATH);
  }

  @Override
  public String sourceLine() {
    return range.firstLine();
  }

  @Override
  public String toString() {
    return FilePaths.text(file)
        + traitContext.map(context -> " (in context of " + context + ")").orElse("")
        + ":"
        + line
        + ": "
        + message
        + " ["
        + identifier
        + "]";
  }
}
