package dev.howdah.reflection.internal;

import java.io.IOException;
import java.nio.file.Path;

/** A PHP file that declares symbols: on disk, or text that the host holds. */
public interface SourceUnit {
  /** Absolute and normalised; it identifies the unit. */
  Path path();

  /** The path as messages and the names of anonymous classes show it. */
  String displayPath();

  byte[] read() throws IOException;
}
