package dev.howdah.php.ast;

import dev.howdah.php.internal.text.Ascii;
import org.jspecify.annotations.Nullable;

/** The name of a class, function, constant or namespace. */
public final class Name extends Node {
  private final String text;
  private final String resolved;
  private final @Nullable String fallback;

  Name(int id, int start, int end, String text, String resolved, @Nullable String fallback) {
    super(NodeKind.NAME, id, start, end);
    this.text = text;
    this.resolved = resolved;
    this.fallback = fallback;
  }

  /** As written, with any leading backslash. */
  public String text() {
    return text;
  }

  /**
   * Fully qualified, without a leading backslash. {@code self}, {@code static} and {@code parent}
   * stay as written.
   */
  public String resolved() {
    return resolved;
  }

  /**
   * The global name that PHP tries next, for an unqualified function or constant in a namespace.
   */
  public @Nullable String fallback() {
    return fallback;
  }

  public boolean isSelf() {
    return Ascii.equalsLower(text, "self");
  }

  public boolean isStatic() {
    return Ascii.equalsLower(text, "static");
  }

  public boolean isParent() {
    return Ascii.equalsLower(text, "parent");
  }

  /** Whether this is {@code self}, {@code static} or {@code parent}. */
  public boolean isSpecial() {
    return isSelf() || isStatic() || isParent();
  }

  @Override
  public String toString() {
    return resolved;
  }
}
