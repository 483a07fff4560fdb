package dev.howdah.internal.io;

/**
 * A file, a directory with all below it, or a glob as {@code fnmatch} reads it without flags, so
 * that {@code *} crosses directories.
 *
 * @param text absolute, unless it starts with a wildcard
 */
public record PathPattern(String text) {
  /** A backslash separates directories on every platform, as it does for PHPStan. */
  public static PathPattern of(String directory, String written) {
    String pattern = written.replace('\\', '/');
    return new PathPattern(
        pattern.startsWith("*") ? pattern : FilePaths.absolute(directory, pattern));
  }

  public boolean isGlob() {
    return text.indexOf('*') >= 0 || text.indexOf('?') >= 0 || text.indexOf('[') >= 0;
  }

  public boolean matches(String path) {
    boolean within =
        path.startsWith(text)
            && (path.length() == text.length() || path.charAt(text.length()) == '/');
    return within || (isGlob() && matchesGlob(path));
  }

  /** Whether everything below the directory matches, so that it need not be listed. */
  public boolean covers(String directory) {
    return (!isGlob() || text.endsWith("*")) && matches(directory + "/");
  }

  private boolean matchesGlob(String path) {
    int at = 0;
    int position = 0;
    int afterStar = -1;
    int starEnd = 0;
    while (position < path.length()) {
      if (at < text.length() && text.charAt(at) == '*') {
        afterStar = ++at;
        starEnd = position;
        continue;
      }
      int next = at < text.length() ? step(at, path.charAt(position)) : -1;
      if (next >= 0) {
        at = next;
        position++;
      } else if (afterStar >= 0) {
        at = afterStar;
        position = ++starEnd;
      } else {
        return false;
      }
    }
    while (at < text.length() && text.charAt(at) == '*') {
      at++;
    }
    return at == text.length();
  }

  /** The index after the element at {@code at} if it matches the character, or else -1. */
  private int step(int at, char c) {
    char element = text.charAt(at);
    int close = element == '[' ? text.indexOf(']', at + 2) : -1;
    if (close < 0) {
      return element == '?' || element == c ? at + 1 : -1;
    }
    boolean negated = text.charAt(at + 1) == '!' || text.charAt(at + 1) == '^';
    boolean found = false;
    int member = at + (negated ? 2 : 1);
    while (member < close) {
      int last = member + 2 < close && text.charAt(member + 1) == '-' ? member + 2 : member;
      found |= c >= text.charAt(member) && c <= text.charAt(last);
      member = last + 1;
    }
    return found != negated ? close + 1 : -1;
  }
}
