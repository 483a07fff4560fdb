package dev.howdah.internal.ignore;

import dev.howdah.internal.io.PathPattern;

/** An identifier in which {@code *} stands for any run of characters, as in {@code argument.*}. */
public record IdentifierPattern(String text) {
  public boolean isWildcard() {
    return text.indexOf('*') >= 0;
  }

  public boolean matches(String identifier) {
    return isWildcard() ? new PathPattern(text).matches(identifier) : text.equals(identifier);
  }
}
