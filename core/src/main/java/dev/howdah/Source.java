package dev.howdah;

import dev.howdah.php.internal.text.PhpBytes;
import java.nio.file.Path;

/** PHP source that is held in memory. Its path need not exist, and hides a file that does. */
public final class Source {
  private final Path path;
  private final byte[] bytes;

  private Source(Path path, byte[] bytes) {
    this.path = path;
    this.bytes = bytes;
  }

  /** A relative path is taken from the configuration's working directory. */
  public static Source of(Path path, String text) {
    return new Source(path, PhpBytes.encode(text));
  }

  public static Source of(Path path, byte[] bytes) {
    return new Source(path, bytes.clone());
  }

  public Path path() {
    return path;
  }

  /** A copy of the content. */
  public byte[] bytes() {
    return bytes.clone();
  }
}
