package dev.howdah.php.ast;

/** The keyword of an {@link Include}. */
public enum IncludeKind {
  INCLUDE("include"),
  INCLUDE_ONCE("include_once"),
  REQUIRE("require"),
  REQUIRE_ONCE("require_once");

  private final String keyword;

  IncludeKind(String keyword) {
    this.keyword = keyword;
  }

  /** As written in PHP. */
  public String keyword() {
    return keyword;
  }
}
