package dev.howdah.reflection.internal.declaration;

import dev.howdah.reflection.Location;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a declaration stands. It is compared by identity, so it also identifies the declaration.
 */
public final class Site implements Location {
  private final Path file;
  private final int line;
  private final int offset;
  private final boolean builtin;

  Site(Path file, int line, int offset, boolean builtin) {
    this.file = file;
    this.line = line;
    this.offset = offset;
    this.builtin = builtin;
  }

  @Override
  public Path file() {
    return file;
  }

  @Override
  public int line() {
    return line;
  }

  @Override
  public int offset() {
    return offset;
  }

  public boolean isBuiltin() {
    return builtin;
  }

  /** Null for a built-in, whose source is not a file that users have. */
  public @Nullable Location location() {
    return builtin ? null : this;
  }
}
