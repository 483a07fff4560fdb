package dev.howdah.internal.layout;

import dev.howdah.Config;
import dev.howdah.Source;
import dev.howdah.internal.config.Settings;
import dev.howdah.internal.io.FilePaths;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What is to be analysed. All paths are absolute.
 *
 * @param roots files and directories, to which the configured filters apply
 * @param sources files of the overlay that are analysed wherever they lie
 */
public record ProjectSpec(
    Config config, Settings settings, List<Path> roots, List<Path> sources, Overlay overlay) {
  public static ProjectSpec ofPaths(
      Config config, Settings settings, List<Path> paths, Overlay overlay) {
    List<Path> roots = paths.stream().map(path -> absolute(config, path)).toList();
    return new ProjectSpec(config, settings, roots, List.of(), overlay);
  }

  public static ProjectSpec ofSources(
      Config config, Settings settings, Collection<Source> sources) {
    Map<Path, byte[]> texts = new HashMap<>();
    sources.forEach(source -> texts.put(absolute(config, source.path()), source.bytes()));
    List<Path> files =
        texts.keySet().stream().sorted(Comparator.comparing(FilePaths::text)).toList();
    return new ProjectSpec(config, settings, List.of(), files, new Overlay(texts, Set.of()));
  }

  public static Path absolute(Config config, Path path) {
    return config.workingDirectory().resolve(path).normalize();
  }

  public int threads() {
    return Math.max(
        1, Math.min(config.threads(), settings.integer("parallel.maximumNumberOfProcesses")));
  }
}
