package dev.howdah.internal.workspace;

import static java.util.Objects.requireNonNull;

import dev.howdah.AnalysisListener;
import dev.howdah.AnalysisResult;
import dev.howdah.CodeSymbol;
import dev.howdah.Config;
import dev.howdah.Diagnostic;
import dev.howdah.SourceLocation;
import dev.howdah.Workspace;
import dev.howdah.WorkspaceListener;
import dev.howdah.internal.cache.CachedAnalysis;
import dev.howdah.internal.cache.ResultCache;
import dev.howdah.internal.common.Cancellation;
import dev.howdah.internal.common.Workers;
import dev.howdah.internal.config.Settings;
import dev.howdah.internal.io.FileContents;
import dev.howdah.internal.layout.Overlay;
import dev.howdah.internal.layout.ProjectSpec;
import dev.howdah.internal.query.CodeQueries;
import dev.howdah.internal.result.FileDiagnostics;
import dev.howdah.internal.snapshot.ProjectSnapshot;
import dev.howdah.php.internal.text.PhpBytes;
import dev.howdah.types.Type;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns edits into snapshots when a question comes, and answers it from one of them. It has no
 * thread of its own: each question starts and ends those that it needs.
 */
public final class LiveWorkspace implements Workspace {
  private static final long POLL_MILLIS = 5;

  /** An analysis of fewer files leaves saving the cache to {@link #close}. */
  private static final int FILES_WORTH_SAVING = 200;

  private final List<Path> roots;
  private final Function<Config, Settings> settings;
  private final PendingEdits edits;
  private final ReentrantLock advancing = new ReentrantLock();

  /** Questions share it, and closing takes it alone to wait for them. */
  private final ReentrantReadWriteLock running = new ReentrantReadWriteLock();

  private volatile @Nullable Revision latest;
  private volatile boolean closed;

  private record Revision(long number, ProjectSnapshot snapshot, CodeQueries queries) {
    Revision(long number, ProjectSnapshot snapshot) {
      this(number, snapshot, new CodeQueries(snapshot));
    }
  }

  public LiveWorkspace(List<Path> paths, Config config, Function<Config, Settings> settings) {
    this.settings = settings;
    edits = new PendingEdits(config);
    ProjectSpec spec = ProjectSpec.ofPaths(config, settings.apply(config), paths, Overlay.NONE);
    roots = spec.roots();
    latest =
        new Revision(
            0, new Workers(1).run(() -> ProjectSnapshot.open(spec, ResultCache::restore, false)));
  }

  @Override
  public void update(Path file, String text) {
    edits.update(absolute(file), PhpBytes.encode(text));
  }

  @Override
  public void delete(Path path) {
    edits.delete(absolute(path));
  }

  @Override
  public void rename(Path from, Path to) {
    try {
      edits.rename(absolute(from), absolute(to));
    } catch (IOException e) {
      throw new UncheckedIOException(FileContents.failure("rename", from, e), e);
    }
  }

  @Override
  public void revert(Path path) {
    edits.revert(absolute(path));
  }

  @Override
  public void refresh(Path path) {
    edits.refresh(absolute(path));
  }

  @Override
  public void configure(Config config) {
    requireOpen();
    edits.configure(requireNonNull(config));
  }

  @Override
  public List<Diagnostic> diagnostics(Path file) {
    Path path = absolute(file);
    return ask(() -> false, revision -> FileDiagnostics.of(revision.snapshot(), path));
  }

  @Override
  public AnalysisResult analyse() {
    return analyse(new AnalysisListener() {}, () -> false);
  }

  @Override
  public AnalysisResult analyse(WorkspaceListener listener) {
    return analyse(listener, listener::isCancelled);
  }

  private AnalysisResult analyse(AnalysisListener listener, BooleanSupplier cancelled) {
    return ask(
        cancelled,
        revision -> CachedAnalysis.run(revision.snapshot(), listener, FILES_WORTH_SAVING));
  }

  @Override
  public Optional<Type> typeAt(Path file, int line, int column) {
    Path path = absolute(file);
    Revision revision = latest;
    Type known =
        revision != null && revision.number() == edits.revision()
            ? revision.queries().knownTypeAt(path, line, column)
            : null;
    return known != null
        ? Optional.of(known)
        : query(queries -> queries.typeAt(path, line, column));
  }

  @Override
  public Optional<CodeSymbol> symbolAt(Path file, int line, int column) {
    Path path = absolute(file);
    return query(queries -> queries.symbolAt(path, line, column));
  }

  @Override
  public List<CodeSymbol> variablesAt(Path file, int line, int column) {
    Path path = absolute(file);
    return query(queries -> queries.variablesAt(path, line, column));
  }

  @Override
  public List<CodeSymbol> membersAt(Path file, int line, int column) {
    Path path = absolute(file);
    return query(queries -> queries.membersAt(path, line, column));
  }

  @Override
  public List<SourceLocation> referencesAt(Path file, int line, int column) {
    Path path = absolute(file);
    return query(queries -> queries.referencesAt(path, line, column));
  }

  private <R> R query(Function<CodeQueries, R> question) {
    return ask(() -> false, revision -> question.apply(revision.queries()));
  }

  private <R> R ask(BooleanSupplier cancelled, Function<Revision, R> question) {
    // Unlike lock(), this does not queue behind close(), which may be waiting for our caller.
    if (!running.readLock().tryLock()) {
      throw closedFailure();
    }
    try {
      requireOpen();
      return new Workers(1, () -> closed || cancelled.getAsBoolean())
          .run(() -> question.apply(current()));
    } finally {
      running.readLock().unlock();
    }
  }

  /** A cancelled step changes nothing, so the next question takes it again. */
  private Revision current() {
    awaitTurn();
    try {
      Revision revision = latest;
      if (revision == null) {
        throw closedFailure();
      }
      if (revision.number() == edits.revision()) {
        return revision;
      }
      PendingEdits.Batch batch = edits.batch();
      ProjectSpec spec =
          ProjectSpec.ofPaths(
              batch.config(), settings.apply(batch.config()), roots, batch.overlay());
      Revision next =
          new Revision(batch.revision(), revision.snapshot().next(spec, batch.changed()));
      edits.applied(batch);
      latest = next;
      return next;
    } finally {
      advancing.unlock();
    }
  }

  private void awaitTurn() {
    try {
      while (!advancing.tryLock(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        Cancellation.check();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The analysis was interrupted.");
    }
  }

  @Override
  public void close() {
    closed = true;
    // A listener that closes the workspace cannot wait for the question that called it.
    boolean canWait = !Workers.isWorkerThread() && running.getReadHoldCount() == 0;
    Revision last = takeLatest(canWait ? running.writeLock() : advancing);
    edits.clear();
    if (last != null && !Thread.currentThread().isInterrupted()) {
      ResultCache.save(last.snapshot());
    }
  }

  private @Nullable Revision takeLatest(Lock lock) {
    lock.lock();
    try {
      Revision last = latest;
      latest = null;
      return last;
    } finally {
      lock.unlock();
    }
  }

  private Path absolute(Path path) {
    requireOpen();
    return ProjectSpec.absolute(edits.config(), path);
  }

  private void requireOpen() {
    if (closed) {
      throw closedFailure();
    }
  }

  private static IllegalStateException closedFailure() {
    return new IllegalStateException("The workspace is closed.");
  }
}
