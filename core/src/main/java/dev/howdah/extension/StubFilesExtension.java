package dev.howdah.extension;

import java.nio.file.Path;
import java.util.Map;

/** Supplies stub files, as the parameter {@code stubFiles} does, from wherever it keeps them. */
public interface StubFilesExtension extends Extension {
  /**
   * The text of each stub, by a path that only names it in messages and is none of a project's own.
   */
  Map<Path, String> stubFiles();
}
