package dev.howdah.internal.neon;

/**
 * A word or a piece of structure.
 *
 * @param scalar its place, with the value of a scalar or the text of a key
 */
record NeonToken(Kind kind, NeonValue.Scalar scalar) {
  enum Kind {
    SCALAR("value"),
    KEY("key"),
    COLON("':'"),
    DASH("'-'"),
    COMMA("','"),
    OPEN_SQUARE("'['"),
    CLOSE_SQUARE("']'"),
    OPEN_CURLY("'{'"),
    CLOSE_CURLY("'}'"),
    OPEN_ROUND("'('"),
    CLOSE_ROUND("')'"),
    NEWLINE("new line"),
    INDENT("indentation"),
    DEDENT("end of block");

    final String label;

    Kind(String label) {
      this.label = label;
    }
  }

  String describe() {
    return kind == Kind.KEY || kind == Kind.SCALAR
        ? kind.label + " '" + scalar.value() + "'"
        : kind.label;
  }
}
