package dev.howdah.internal.ignore;

import dev.howdah.Diagnostic;
import dev.howdah.IgnoredDiagnostic;
import dev.howdah.internal.diagnostic.TextRange;
import org.jspecify.annotations.Nullable;

/**
 * What one identifier of an ignore comment, or one blanket comment, asks for.
 *
 * @param tag where the comment's tag stands
 * @param identifier null for a blanket comment
 */
record IgnoreDirective(
    IgnoredDiagnostic.Cause cause,
    TextRange tag,
    int firstLine,
    int lastLine,
    @Nullable IdentifierPattern identifier,
    @Nullable String reason) {

  /** A plain identifier on a line stands for one finding, and must be repeated for more. */
  boolean isSingleUse() {
    return cause == IgnoredDiagnostic.Cause.COMMENT
        && identifier != null
        && !identifier.isWildcard();
  }

  boolean covers(Diagnostic diagnostic) {
    return diagnostic.line() >= firstLine
        && diagnostic.line() <= lastLine
        && (identifier == null || identifier.matches(diagnostic.identifier()));
  }
}
