package dev.howdah.php.ast;

/** The operator of a {@link BinaryOp} or an {@link AssignOp}. Later versions may add constants. */
public enum InfixOperator {
  PLUS("+"),
  MINUS("-"),
  MUL("*"),
  DIV("/"),
  MOD("%"),
  POW("**"),
  CONCAT("."),
  SHIFT_LEFT("<<"),
  SHIFT_RIGHT(">>"),
  BITWISE_AND("&"),
  BITWISE_OR("|"),
  BITWISE_XOR("^"),
  BOOLEAN_AND("&&"),
  BOOLEAN_OR("||"),
  LOGICAL_AND("and"),
  LOGICAL_OR("or"),
  LOGICAL_XOR("xor"),
  EQUAL("=="),
  NOT_EQUAL("!="),
  IDENTICAL("==="),
  NOT_IDENTICAL("!=="),
  SMALLER("<"),
  SMALLER_OR_EQUAL("<="),
  GREATER(">"),
  GREATER_OR_EQUAL(">="),
  SPACESHIP("<=>"),
  COALESCE("??"),
  PIPE("|>");

  private final String symbol;

  InfixOperator(String symbol) {
    this.symbol = symbol;
  }

  /** As written in PHP. */
  public String symbol() {
    return symbol;
  }
}
