package dev.howdah;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.cache.CachedAnalysis;
import dev.howdah.internal.cache.ResultCache;
import dev.howdah.internal.layout.Overlay;
import dev.howdah.internal.layout.ProjectSpec;
import dev.howdah.internal.result.ReflectedProject;
import dev.howdah.internal.workspace.LiveWorkspace;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * Analyses PHP code. A call uses threads of its own, which end with it, and shares nothing with
 * other calls. A file that is missing, unreadable or not valid PHP gives a diagnostic, and the
 * others are still analysed. Interrupting the calling thread ends the call with a {@link
 * CancellationException}.
 */
public final class Howdah {
  private static final AnalysisListener SILENT = new AnalysisListener() {};

  private Howdah() {}

  /** Analyses files and directories. The configuration's other paths still supply symbols. */
  public static AnalysisResult analyse(List<Path> paths, Config config) {
    return analyse(paths, config, SILENT);
  }

  public static AnalysisResult analyse(List<Path> paths, Config config, AnalysisListener listener) {
    return CachedAnalysis.once(
        ProjectSpec.ofPaths(config, config.settings(), paths, Overlay.NONE), listener);
  }

  /** Analyses sources that are held in memory. */
  public static AnalysisResult analyseSources(Collection<Source> sources, Config config) {
    return CachedAnalysis.once(ProjectSpec.ofSources(config, config.settings(), sources), SILENT);
  }

  /**
   * Reads files and directories into a workspace, which analyses them as it is asked. The paths may
   * belong to any file system, if the configuration's working directory belongs to the same.
   */
  public static Workspace open(List<Path> paths, Config config) {
    return new LiveWorkspace(List.copyOf(paths), config, Config::settings);
  }

  /**
   * Removes the result caches of all projects under the configuration's {@code tmpDir}, if it has
   * one.
   */
  public static void clearResultCache(Config config) throws IOException {
    ResultCache.clear(config);
  }

  /**
   * Reads the declarations of files and directories, without analysing a body or running a rule.
   */
  public static Codebase reflect(List<Path> paths, Config config) {
    return new ReflectedProject(
        ProjectSpec.ofPaths(config, config.settings(), paths, Overlay.NONE));
  }

  /** The version of this library. */
  public static String version() {
    try (InputStream in = Howdah.class.getResourceAsStream("version.txt")) {
      return new String(requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
