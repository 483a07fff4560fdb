package dev.howdah;

import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;

/** Notes the names of the files that an analysis works on. */
final class AnalysedFiles implements WorkspaceListener {
  private final Set<String> names = new java.util.concurrent.ConcurrentSkipListSet<>();

  static Set<String> by(Consumer<WorkspaceListener> analysis) {
    AnalysedFiles files = new AnalysedFiles();
    analysis.accept(files);
    return files.names;
  }

  @Override
  public void fileStarted(Path file) {
    names.add(String.valueOf(file.getFileName()));
  }
}
