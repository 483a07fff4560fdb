package dev.howdah.php.ast;

/** Which {@link MagicConstant} is meant. Later versions may add constants. */
public enum MagicConstantKind {
  LINE("__LINE__"),
  FILE("__FILE__"),
  DIR("__DIR__"),
  CLASS("__CLASS__"),
  TRAIT("__TRAIT__"),
  METHOD("__METHOD__"),
  FUNCTION("__FUNCTION__"),
  NAMESPACE("__NAMESPACE__"),
  PROPERTY("__PROPERTY__");

  private final String symbol;

  MagicConstantKind(String symbol) {
    this.symbol = symbol;
  }

  /** As written in PHP. */
  public String symbol() {
    return symbol;
  }
}
