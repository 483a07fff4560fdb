package dev.howdah.internal.common;

/**
 * The PHP versions that the code is meant for.
 *
 * @param isRange whether both ends were configured, which narrows {@code PHP_VERSION_ID}
 */
public record PhpVersionSetting(int min, int max, boolean isRange) {
  public static final int OLDEST = 70100;
  public static final int NEWEST = 80599;
  public static final int DEFAULT = 80400;

  public static PhpVersionSetting of(int version) {
    return new PhpVersionSetting(version, version, false);
  }

  /** The version whose syntax and built-ins apply: the oldest that must run the code. */
  public int target() {
    return min;
  }
}
