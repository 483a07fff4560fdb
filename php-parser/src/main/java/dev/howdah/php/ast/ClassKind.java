package dev.howdah.php.ast;

/** The keyword of a {@link ClassDecl}. Later versions may add constants. */
public enum ClassKind {
  CLASS("class"),
  INTERFACE("interface"),
  TRAIT("trait"),
  ENUM("enum");

  private final String keyword;

  ClassKind(String keyword) {
    this.keyword = keyword;
  }

  /** As written in PHP. */
  public String keyword() {
    return keyword;
  }
}
