package dev.howdah.php.ast;

/** The keyword of a {@link ClassDecl}. */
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
