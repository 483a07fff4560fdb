package dev.howdah.reflection.internal;

import dev.howdah.php.internal.text.Ascii;
import org.jspecify.annotations.Nullable;

/** A name in one of PHP's three name spaces, in the case in which PHP compares it. */
public record SymbolKey(Kind kind, String name) {
  /** The name space. */
  public enum Kind {
    CLASS,
    FUNCTION,
    CONSTANT
  }

  public static SymbolKey ofClass(String name) {
    return new SymbolKey(Kind.CLASS, Ascii.toLower(name));
  }

  public static SymbolKey ofFunction(String name) {
    return new SymbolKey(Kind.FUNCTION, Ascii.toLower(name));
  }

  /** Only the namespace of a constant is insensitive to case. */
  public static SymbolKey ofConstant(String name) {
    int end = name.lastIndexOf('\\');
    return new SymbolKey(
        Kind.CONSTANT,
        end < 0 ? name : Ascii.toLower(name.substring(0, end)).concat(name.substring(end)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SymbolKey key && kind == key.kind && name.equals(key.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
