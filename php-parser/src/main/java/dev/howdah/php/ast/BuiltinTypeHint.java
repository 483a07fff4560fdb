package dev.howdah.php.ast;

/**
 * A type keyword such as {@code int} or {@code null}. {@code static} is a {@link ClassTypeHint}.
 */
public final class BuiltinTypeHint extends TypeHint {
  private final String name;

  BuiltinTypeHint(int id, int start, int end, String name) {
    super(NodeKind.BUILTIN_TYPE_HINT, id, start, end);
    this.name = name;
  }

  /** In lower case. */
  public String name() {
    return name;
  }
}
