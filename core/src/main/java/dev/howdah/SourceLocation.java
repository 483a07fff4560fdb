package dev.howdah;

import java.nio.file.Path;

/**
 * A stretch of a named file. Instances are immutable and compared by value. Only Howdah implements
 * it.
 */
public interface SourceLocation {
  /** An absolute path. */
  Path file();

  SourceRange range();
}
