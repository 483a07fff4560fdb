package dev.howdah.phpdoc.internal;

/** The kinds of token, each with the label that an error message uses when it expects one. */
enum DocTokenKind {
  IDENTIFIER("type"),
  THIS("'$this'"),
  VARIABLE("variable"),
  INTEGER("TOKEN_INTEGER"),
  FLOAT("TOKEN_FLOAT"),
  STRING("TOKEN_SINGLE_QUOTED_STRING"),
  REFERENCE("'&'"),
  UNION("'|'"),
  INTERSECTION("'&'"),
  QUESTION("'?'"),
  NEGATION("'!'"),
  OPEN_PAREN("'('"),
  CLOSE_PAREN("')'"),
  OPEN_ANGLE("'<'"),
  CLOSE_ANGLE("'>'"),
  OPEN_SQUARE("'['"),
  CLOSE_SQUARE("']'"),
  OPEN_CURLY("'{'"),
  CLOSE_CURLY("'}'"),
  COMMA("','"),
  COLON("':'"),
  DOUBLE_COLON("'::'"),
  ELLIPSIS("'...'"),
  EQUAL("'='"),
  ARROW("'->'"),
  DOUBLE_ARROW("'=>'"),
  WILDCARD("*"),
  COMMENT("'//'"),
  TAG("TOKEN_PHPDOC_TAG"),
  LINE_BREAK("TOKEN_PHPDOC_EOL"),
  CLOSE_DOC("'*/'"),
  OTHER("TOKEN_OTHER"),
  END("TOKEN_END");

  private final String label;

  DocTokenKind(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }
}
