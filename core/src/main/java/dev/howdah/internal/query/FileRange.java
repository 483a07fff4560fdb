package dev.howdah.internal.query;

import dev.howdah.SourceLocation;
import dev.howdah.internal.diagnostic.TextRange;
import dev.howdah.internal.io.FilePaths;
import java.nio.file.Path;

/** A place that a question's answer points at. */
record FileRange(Path file, TextRange range) implements SourceLocation {
  @Override
  public String toString() {
    return FilePaths.text(file) + ":" + range;
  }
}
