package dev.howdah.php.ast;

/** The sort of symbol that a {@link UseItem} imports. */
public enum UseKind {
  CLASS,
  FUNCTION,
  CONSTANT
}
