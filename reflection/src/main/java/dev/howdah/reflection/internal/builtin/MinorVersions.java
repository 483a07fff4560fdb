package dev.howdah.reflection.internal.builtin;

/** Compares a version id with releases written as {@code 8.2}; patch levels make no difference. */
final class MinorVersions {
  private MinorVersions() {}

  /**
   * Negative, zero or positive as the version is before, in or after the release written at {@code
   * at}.
   */
  static int compare(int phpVersion, String text, int at) {
    return phpVersion / 100 - ((text.charAt(at) - '0') * 100 + text.charAt(at + 2) - '0');
  }

  /**
   * Tests the inclusive range written at {@code at}: {@code [8.0-8.2]}, {@code [8.0-]}, {@code
   * [-7.4]} or {@code [-]}.
   */
  static boolean inRange(int phpVersion, String text, int at) {
    int dash = text.indexOf('-', at);
    return (dash == at + 1 || compare(phpVersion, text, at + 1) >= 0)
        && (text.charAt(dash + 1) == ']' || compare(phpVersion, text, dash + 1) <= 0);
  }
}
