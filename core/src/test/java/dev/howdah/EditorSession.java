package dev.howdah;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** Connects an editor to a workspace. The editor calls it from its UI thread. */
final class EditorSession implements AutoCloseable {
  private final Workspace workspace;
  private final BiConsumer<Path, List<Diagnostic>> underline;
  private final ExecutorService background = Executors.newSingleThreadExecutor();
  private Future<?> checking = CompletableFuture.completedFuture(null);

  EditorSession(Path project, BiConsumer<Path, List<Diagnostic>> underline) {
    Config config = Config.loader().workingDirectory(project).load(Path.of("phpstan.neon"));
    this.workspace = Howdah.open(config.paths(), config);
    this.underline = underline;
  }

  /** Shows the edited file's problems at once, and then those of the whole project. */
  Future<?> typed(Path file, String text) {
    checking.cancel(true);
    workspace.update(file, text);
    checking =
        background.submit(
            () -> {
              underline.accept(file, workspace.diagnostics(file));
              showAll(workspace.analyse());
            });
    return checking;
  }

  private void showAll(AnalysisResult result) {
    Map<Path, List<Diagnostic>> byFile =
        result.diagnostics().stream().collect(Collectors.groupingBy(Diagnostic::file));
    for (Path file : result.analysedFiles()) {
      underline.accept(file, byFile.getOrDefault(file, List.of()));
    }
  }

  void savedOrClosed(Path file) {
    workspace.revert(file);
  }

  Optional<String> hover(Path file, int line, int column) {
    return workspace.symbolAt(file, line, column).map(CodeSymbol::signature);
  }

  List<String> complete(Path file, int line, int column) {
    return workspace.membersAt(file, line, column).stream().map(CodeSymbol::name).toList();
  }

  @Override
  public void close() {
    background.shutdownNow();
    workspace.close();
  }
}
