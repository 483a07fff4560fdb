package dev.howdah.internal.common;

import dev.howdah.php.internal.text.Ascii;

/** Takes apart the names of classes, functions and constants. */
public final class QualifiedNames {
  private QualifiedNames() {}

  /** The name without its leading backslash. */
  public static String unrooted(String name) {
    return name.startsWith("\\") ? name.substring(1) : name;
  }

  public static boolean equalIgnoringCase(String first, String second) {
    return Ascii.equalsLower(first, Ascii.toLower(second));
  }

  public static String lastPart(String name) {
    return name.substring(name.lastIndexOf('\\') + 1);
  }

  /** Empty for a global name. */
  public static String namespaceOf(String name) {
    return name.substring(0, Math.max(name.lastIndexOf('\\'), 0));
  }
}
