package dev.howdah.internal.snapshot;

import dev.howdah.internal.common.AnalysedSources;
import dev.howdah.internal.layout.ProjectLayout;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.reflection.internal.SourceUnit;
import dev.howdah.reflection.internal.SymbolKey;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Answers what an analysis asks about other files, and notes it for the thread that asks. */
@SuppressWarnings("ThreadLocalUsage") // Static state would be shared between projects.
final class InputRecorder implements AnalysedSources {
  private final ProjectLayout layout;
  private final FileStore store;
  private final ThreadLocal<Notes> notes = new ThreadLocal<>();

  /** What one thread asks until it closes this. */
  final class Notes implements AutoCloseable {
    private final Map<Path, Long> trees = new HashMap<>();
    private final Map<Path, Boolean> probes = new HashMap<>();

    FileInputs toInputs(SourceFile file, Set<SymbolKey> symbols) {
      return new FileInputs(file.hash(), symbols, Map.copyOf(trees), Map.copyOf(probes));
    }

    @Override
    public void close() {
      notes.remove();
    }
  }

  InputRecorder(ProjectLayout layout, FileStore store) {
    this.layout = layout;
    this.store = store;
  }

  Notes record() {
    Notes started = new Notes();
    notes.set(started);
    return started;
  }

  @Override
  public @Nullable PhpFile syntaxOf(SourceUnit unit) {
    long hash = treeHash(unit.path());
    Notes current = notes.get();
    if (current != null) {
      current.trees.put(unit.path(), hash);
    }
    return hash == 0 ? null : store.settled(unit.path()).syntax();
  }

  @Override
  public boolean isFile(Path path) {
    boolean exists = store.isFile(path);
    Notes current = notes.get();
    if (current != null) {
      current.probes.put(path, exists);
    }
    return exists;
  }

  private long treeHash(Path path) {
    return layout.isAnalysed(path) && store.settled(path).summary().isValid()
        ? store.settled(path).hash()
        : 0;
  }

  /** Whether the file and the traits that it walks have the text that they had. */
  boolean hasSameTexts(Path path, FileInputs inputs) {
    if (!layout.isAnalysed(path) || store.settled(path).hash() != inputs.content()) {
      return false;
    }
    for (Map.Entry<Path, Long> tree : inputs.trees().entrySet()) {
      if (treeHash(tree.getKey()) != tree.getValue()) {
        return false;
      }
    }
    return true;
  }

  boolean hasSameProbes(FileInputs inputs) {
    for (Map.Entry<Path, Boolean> probe : inputs.probes().entrySet()) {
      if (store.isFile(probe.getKey()) != probe.getValue()) {
        return false;
      }
    }
    return true;
  }
}
