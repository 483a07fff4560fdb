package dev.howdah.internal.layout;

import dev.howdah.internal.io.FileContents;
import dev.howdah.internal.io.FilePaths;
import dev.howdah.reflection.internal.SourceUnit;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file on disk, or the text that stands in for it. */
final class ProjectFile implements SourceUnit {
  private final Path path;
  private final Path namingRoot;
  private final byte @Nullable [] content;

  ProjectFile(Path path, Path namingRoot, byte @Nullable [] content) {
    this.path = path;
    this.namingRoot = namingRoot;
    this.content = content;
  }

  @Override
  public Path path() {
    return path;
  }

  @Override
  public String displayPath() {
    return FilePaths.display(namingRoot, path);
  }

  @Override
  public byte[] read() throws IOException {
    return content == null ? FileContents.read(path) : content;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ProjectFile file && path.equals(file.path);
  }

  @Override
  public int hashCode() {
    return path.hashCode();
  }

  @Override
  public String toString() {
    return displayPath();
  }
}
