package dev.howdah.php;

import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.internal.grammar.FileGrammar;

/** Parses PHP source. Safe for many threads. */
public final class PhpParser {
  /**
   * How deeply statements and expressions may nest. Chains that read from left to right, such as
   * {@code $a . $b . $c}, {@code $a->b()->c()} and {@code elseif}, do not count, so a tree can be
   * deeper than this along its left edges.
   */
  public static final int MAX_NESTING = 500;

  /** The size of the largest file that is parsed, in bytes. */
  public static final int MAX_FILE_SIZE = 32 * 1024 * 1024;

  /** How many tokens and comments a file may have. */
  public static final int MAX_TOKENS = 3_000_000;

  /** How deep a tree may be, with the chains that {@link #MAX_NESTING} leaves out. */
  public static final int MAX_DEPTH = 100_000;

  private PhpParser() {}

  /**
   * Always returns a tree; what could not be read is in {@link PhpFile#errors()}. In half-typed
   * code a missing expression is an {@link dev.howdah.php.ast.ErrorExpr}, and a missing name is
   * empty. A file beyond one of the limits has one error and no statements.
   *
   * <p>The newest syntax is accepted at every version, which only settles conflicts such as {@code
   * match} used as a name.
   *
   * @param source kept by the result, so it must not change afterwards
   * @param phpVersionId as {@code PHP_VERSION_ID}, such as 80200
   */
  public static PhpFile parse(byte[] source, int phpVersionId) {
    if (source.length > MAX_FILE_SIZE) {
      return FileGrammar.rejected(source, "File is larger than " + MAX_FILE_SIZE + " bytes", 0);
    }
    return FileGrammar.parse(source, phpVersionId, MAX_NESTING, MAX_TOKENS, MAX_DEPTH);
  }
}
