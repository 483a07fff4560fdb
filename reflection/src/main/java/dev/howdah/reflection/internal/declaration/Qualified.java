package dev.howdah.reflection.internal.declaration;

/** Takes qualified names apart. */
public final class Qualified {
  private Qualified() {}

  /** The name without a leading backslash. */
  public static String unrooted(String name) {
    return name.startsWith("\\") ? name.substring(1) : name;
  }

  /** Empty for a global name. */
  public static String namespaceOf(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('\\')));
  }
}
