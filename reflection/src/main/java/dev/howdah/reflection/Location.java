package dev.howdah.reflection;

import java.nio.file.Path;

/** The place of a declaration. Only Howdah implements it. */
public interface Location {
  Path file();

  int line();

  /** The byte offset at which the declaration's node starts. */
  int offset();
}
