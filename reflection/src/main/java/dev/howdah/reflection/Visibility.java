package dev.howdah.reflection;

import java.util.Locale;

/** Who may use a member, from the narrowest to the widest. */
public enum Visibility {
  PRIVATE,
  PROTECTED,
  PUBLIC;

  /** The PHP keyword. */
  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }
}
