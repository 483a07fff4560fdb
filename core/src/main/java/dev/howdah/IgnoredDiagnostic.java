package dev.howdah;

import java.nio.file.Path;
import java.util.Optional;

/** A diagnostic that is not reported, with what hides it. Only Howdah implements it. */
public interface IgnoredDiagnostic {
  /** The ways to ignore a diagnostic. Later versions may add constants. */
  enum Cause {
    /** {@code @phpstan-ignore} with identifiers. */
    COMMENT,
    /** {@code @phpstan-ignore-line} or {@code @phpstan-ignore-next-line}. */
    BLANKET_COMMENT,
    /** {@code @phpstan-ignore-start}. */
    BLOCK,
    /** An item of {@code ignoreErrors}, which a baseline consists of. */
    CONFIGURATION
  }

  Diagnostic diagnostic();

  Cause cause();

  /** The file that holds the comment or item; empty for an item that was set in code. */
  Optional<Path> causeFile();

  /** The line of the comment or item, or 0 if it has no file. */
  int causeLine();

  /** What the comment gives in parentheses. */
  Optional<String> reason();
}
