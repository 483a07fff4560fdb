package dev.howdah.php.ast;

/** The operator of a {@link UnaryOp}. Later versions may add constants. */
public enum PrefixOperator {
  NOT("!"),
  PLUS("+"),
  MINUS("-"),
  BITWISE_NOT("~"),
  SILENCE("@");

  private final String symbol;

  PrefixOperator(String symbol) {
    this.symbol = symbol;
  }

  /** As written in PHP. */
  public String symbol() {
    return symbol;
  }
}
