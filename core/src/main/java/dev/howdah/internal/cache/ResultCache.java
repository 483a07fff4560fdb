package dev.howdah.internal.cache;

import dev.howdah.Config;
import dev.howdah.internal.analysis.CollectedValue;
import dev.howdah.internal.analysis.FileAnalyser;
import dev.howdah.internal.common.Workers;
import dev.howdah.internal.diagnostic.PlacedDiagnostic;
import dev.howdah.internal.diagnostic.TextRange;
import dev.howdah.internal.io.ContentHash;
import dev.howdah.internal.io.FileContents;
import dev.howdah.internal.io.FilePaths;
import dev.howdah.internal.layout.ProjectLayout;
import dev.howdah.internal.snapshot.FileOutcome;
import dev.howdah.internal.snapshot.FileStore;
import dev.howdah.internal.snapshot.PriorWork;
import dev.howdah.internal.snapshot.ProjectSnapshot;
import dev.howdah.rule.Collector;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a snapshot's work between processes, in one file under {@code tmpDir} for each set of
 * paths. The file is replaced in one step, so of two processes the later wins. One that is damaged,
 * or from another build or configuration, counts as absent.
 */
public final class ResultCache {
  private static final int FORMAT = 1;
  private static final String DIRECTORY = "howdah";
  private static final String PREFIX = "results-";

  /** A cache that has not been written for this long is removed. */
  private static final int MAX_AGE_DAYS = 30;

  private ResultCache() {}

  /**
   * The work that was saved for this project, if any. The files that are unchanged are then not
   * parsed.
   */
  public static PriorWork restore(ProjectLayout layout, FileStore store, String signature) {
    Path file = fileOf(layout);
    if (file == null || !Files.isRegularFile(file)) {
      return PriorWork.NONE;
    }
    PriorWork work = read(file, layout, store, signature);
    new Workers(layout.spec().threads())
        .map(
            List.copyOf(work.summaries().entrySet()),
            entry -> {
              if (layout.isAnalysed(entry.getKey()) || store.isFile(entry.getKey())) {
                store.settled(entry.getKey()).restore(entry.getValue());
              }
              return entry;
            });
    return work;
  }

  private static PriorWork read(
      Path file, ProjectLayout layout, FileStore store, String signature) {
    Config config = layout.config();
    try {
      CacheInput in = new CacheInput(Files.readAllBytes(file), config.workingDirectory());
      if (in.number() != FORMAT || in.wide() != key(config, signature)) {
        return PriorWork.NONE;
      }
      return new WorkReader(
              in,
              codecs(config),
              path ->
                  layout.isAnalysed(path) ? store.settled(path).text() : TextRange.NONE.source())
          .read();
    } catch (CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException damaged) {
      return PriorWork.NONE;
    }
  }

  /** Saves the snapshot's work if a cache is configured, and gives a notice if that fails. */
  public static List<String> save(ProjectSnapshot snapshot) {
    Path file = fileOf(snapshot.layout());
    if (file == null) {
      return List.of();
    }
    Config config = snapshot.layout().config();
    Map<String, ValueCodec> codecs = codecs(config);
    try {
      CacheOutput out = new CacheOutput();
      out.number(FORMAT);
      out.wide(key(config, snapshot.signature()));
      new WorkWriter(out, codecs)
          .write(snapshot.work().keeping(outcome -> canBeSaved(outcome, codecs)));
      replace(file, out.finish());
      long oldest = System.currentTimeMillis() - TimeUnit.DAYS.toMillis(MAX_AGE_DAYS);
      remove(FilePaths.directoryOf(file), oldest);
      return List.of();
    } catch (IOException e) {
      return List.of(FileContents.failure("write the result cache", file, e));
    }
  }

  public static void clear(Config config) throws IOException {
    Path directory = directoryOf(config);
    if (directory != null && Files.isDirectory(directory)) {
      try {
        remove(directory, Long.MAX_VALUE);
      } catch (IOException e) {
        throw new IOException(FileContents.failure("clear", directory, e), e);
      }
    }
  }

  /** A failure of the analyser may not recur, so its file is analysed again. */
  private static boolean canBeSaved(FileOutcome outcome, Map<String, ValueCodec> codecs) {
    for (PlacedDiagnostic diagnostic : outcome.found()) {
      if (diagnostic.identifier().equals(PlacedDiagnostic.INTERNAL)) {
        return false;
      }
    }
    for (CollectedValue<?> value : outcome.collected()) {
      if (!codecs.containsKey(value.collector())) {
        return false;
      }
    }
    return true;
  }

  private static Map<String, ValueCodec> codecs(Config config) {
    Map<String, ValueCodec> codecs = new HashMap<>();
    for (Collector<?, ?> collector : FileAnalyser.collectors(config)) {
      ValueCodec codec = ValueCodec.of(collector);
      if (codec != null) {
        codecs.put(collector.getClass().getName(), codec);
      }
    }
    return codecs;
  }

  private static long key(Config config, String signature) throws IOException {
    return ContentHash.of(signature + BuildIdentity.of(config.extensions()));
  }

  private static @Nullable Path directoryOf(Config config) {
    return config
        .string("tmpDir")
        .map(path -> FilePaths.resolve(config.workingDirectory(), path).resolve(DIRECTORY))
        .orElse(null);
  }

  private static @Nullable Path fileOf(ProjectLayout layout) {
    Path directory = directoryOf(layout.config());
    if (directory == null || layout.spec().roots().isEmpty()) {
      return null;
    }
    StringBuilder project = new StringBuilder(FilePaths.text(layout.config().workingDirectory()));
    new TreeSet<>(layout.spec().roots())
        .forEach(root -> project.append('\0').append(FilePaths.text(root)));
    return directory.resolve(PREFIX + Long.toHexString(ContentHash.of(project.toString())));
  }

  static boolean isCacheFile(Path file) {
    return String.valueOf(file.getFileName()).startsWith(PREFIX);
  }

  /** It never writes through a link, since the directory may be shared with other users. */
  private static void replace(Path file, byte[] content) throws IOException {
    Path directory = FilePaths.directoryOf(file);
    if (!Files.isDirectory(directory)) {
      Files.createDirectories(directory);
    }
    Path draft =
        directory.resolve(
            PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      Files.write(draft, content, StandardOpenOption.CREATE_NEW);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void remove(Path directory, long writtenBefore) throws IOException {
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(directory, ResultCache::isCacheFile)) {
      for (Path file : files) {
        try {
          if (Files.getLastModifiedTime(file).toMillis() < writtenBefore) {
            Files.delete(file);
          }
        } catch (NoSuchFileException ignored) {
          // Another process has just renamed or removed it.
        }
      }
    }
  }
}
