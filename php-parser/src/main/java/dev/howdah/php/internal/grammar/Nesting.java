package dev.howdah.php.internal.grammar;

/** Bounds the depth of the parser's recursion. */
final class Nesting {
  /** Abandons the parse of a file that is nested too deeply. */
  static final class TooDeepException extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooDeepException() {
      super(null, null, false, false);
    }
  }

  private final int limit;
  private int depth;

  Nesting(int limit) {
    this.limit = limit;
  }

  void enter() {
    if (++depth > limit) {
      throw new TooDeepException();
    }
  }

  void leave() {
    depth--;
  }
}
