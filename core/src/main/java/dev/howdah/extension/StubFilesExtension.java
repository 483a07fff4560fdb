package dev.howdah.extension;

import dev.howdah.Source;
import java.util.List;

/** Supplies stub files, as the parameter {@code stubFiles} does, from wherever it keeps them. */
public interface StubFilesExtension extends Extension {
  /** The paths only name the stubs in messages. They should be none of a project's own files. */
  List<Source> stubFiles();
}
