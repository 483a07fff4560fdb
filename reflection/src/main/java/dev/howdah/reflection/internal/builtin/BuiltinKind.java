package dev.howdah.reflection.internal.builtin;

/** PHP's three separate name spaces. */
enum BuiltinKind {
  CLASS("class "),
  FUNCTION("function "),
  CONSTANT("const ");

  private final String prefix;

  BuiltinKind(String prefix) {
    this.prefix = prefix;
  }

  /** The symbol as the index spells it. */
  String key(String name) {
    return prefix.concat(name);
  }
}
