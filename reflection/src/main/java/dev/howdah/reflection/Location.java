package dev.howdah.reflection;

import java.nio.file.Path;

/** The place of a declaration. Only Howdah implements it. */
public interface Location {
  /** Absolute and normalised. */
  Path file();

  /** Counted from 1. */
  int line();

  /** The byte offset at which the declaration's node starts. */
  int offset();
}
