package dev.howdah.reflection.internal;

import dev.howdah.php.PhpParser;
import dev.howdah.reflection.internal.project.Project;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A fixed list of files, and the locators behind them. */
record ListedSources(
    List<FileDeclarations> files, List<SymbolLocator> locators, Map<Path, FileDeclarations> read)
    implements ProjectSources {
  static ProjectReflection reflect(
      ReflectionOptions options, List<FileDeclarations> files, List<SymbolLocator> locators) {
    Map<Path, FileDeclarations> read = new ConcurrentHashMap<>();
    files.forEach(file -> read.putIfAbsent(file.unit().path(), file));
    return Project.of(
        options, new ListedSources(files, locators, read), new ParsedTexts(options.phpVersion()));
  }

  @Override
  public List<FileDeclarations> declaring(SymbolKey key) {
    return files.stream().filter(file -> file.fingerprints().containsKey(key)).toList();
  }

  @Override
  public FileDeclarations declarationsOf(SourceUnit unit) {
    return read.computeIfAbsent(
        unit.path(),
        path -> {
          try {
            return FileDeclarations.of(unit, PhpParser.parse(unit.read(), 80400));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
