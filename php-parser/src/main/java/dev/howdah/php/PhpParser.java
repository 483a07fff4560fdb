package dev.howdah.php;

import dev.howdah.php.ast.PhpFile;

/** Parses PHP source. Safe for many threads. */
public final class PhpParser {
  private PhpParser() {}

  /**
   * Always returns a tree; what could not be read is in {@link PhpFile#errors()}. The newest syntax
   * is accepted at every version, which only settles conflicts such as {@code match} used as a
   * name.
   *
   * @param source kept by the result, so it must not change afterwards
   * @param phpVersionId as {@code PHP_VERSION_ID}, such as 80200
   */
  public static PhpFile parse(byte[] source, int phpVersionId) {
    throw new UnsupportedOperationException("The grammar is not written yet");
  }
}
