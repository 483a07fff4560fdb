package dev.howdah.php.internal.lexer;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The kinds of token. {@code enum} is missing because only its context makes it a keyword. */
public enum PhpToken {
  EOF("EOF"),
  INLINE_HTML("T_INLINE_HTML"),
  OPEN_TAG_WITH_ECHO("T_ECHO"),
  VARIABLE("T_VARIABLE"),
  IDENTIFIER("T_STRING"),
  QUALIFIED_NAME("T_NAME_QUALIFIED"),
  FULLY_QUALIFIED_NAME("T_NAME_FULLY_QUALIFIED"),
  RELATIVE_NAME("T_NAME_RELATIVE"),
  INTEGER("T_LNUMBER"),
  FLOAT("T_DNUMBER"),
  STRING("T_CONSTANT_ENCAPSED_STRING"),
  TEXT("T_ENCAPSED_AND_WHITESPACE"),
  NUMERIC_KEY("T_NUM_STRING"),
  VARIABLE_NAME("T_STRING_VARNAME"),
  START_HEREDOC("T_START_HEREDOC"),
  END_HEREDOC("T_END_HEREDOC"),
  CURLY_OPEN("T_CURLY_OPEN"),
  DOLLAR_CURLY_OPEN("T_DOLLAR_OPEN_CURLY_BRACES"),
  QUOTE("'\"'"),
  BACKTICK("'`'"),
  ATTRIBUTE("T_ATTRIBUTE"),
  YIELD_FROM("T_YIELD_FROM"),
  PUBLIC_SET("T_PUBLIC_SET"),
  PROTECTED_SET("T_PROTECTED_SET"),
  PRIVATE_SET("T_PRIVATE_SET"),
  INT_CAST("T_INT_CAST"),
  FLOAT_CAST("T_DOUBLE_CAST"),
  STRING_CAST("T_STRING_CAST"),
  BOOL_CAST("T_BOOL_CAST"),
  ARRAY_CAST("T_ARRAY_CAST"),
  OBJECT_CAST("T_OBJECT_CAST"),
  UNSET_CAST("T_UNSET_CAST"),
  VOID_CAST("T_VOID_CAST"),
  SEMICOLON("';'"),
  COMMA("','"),
  OPEN_PAREN("'('"),
  CLOSE_PAREN("')'"),
  OPEN_BRACKET("'['"),
  CLOSE_BRACKET("']'"),
  OPEN_BRACE("'{'"),
  CLOSE_BRACE("'}'"),
  QUESTION("'?'"),
  COLON("':'"),
  DOLLAR("'$'"),
  AT("'@'"),
  TILDE("'~'"),
  BANG("'!'"),
  ASSIGN("'='"),
  PLUS("'+'"),
  MINUS("'-'"),
  STAR("'*'"),
  SLASH("'/'"),
  PERCENT("'%'"),
  DOT("'.'"),
  AMPERSAND("'&'"),
  BAR("'|'"),
  CARET("'^'"),
  LESS("'<'"),
  GREATER("'>'"),
  ARROW("T_OBJECT_OPERATOR"),
  NULLSAFE_ARROW("T_NULLSAFE_OBJECT_OPERATOR"),
  DOUBLE_ARROW("T_DOUBLE_ARROW"),
  DOUBLE_COLON("T_PAAMAYIM_NEKUDOTAYIM"),
  BACKSLASH("T_NS_SEPARATOR"),
  ELLIPSIS("T_ELLIPSIS"),
  INC("T_INC"),
  DEC("T_DEC"),
  POW("T_POW"),
  SHIFT_LEFT("T_SL"),
  SHIFT_RIGHT("T_SR"),
  BOOLEAN_AND("T_BOOLEAN_AND"),
  BOOLEAN_OR("T_BOOLEAN_OR"),
  COALESCE("T_COALESCE"),
  PIPE("T_PIPE"),
  IS_EQUAL("T_IS_EQUAL"),
  IS_NOT_EQUAL("T_IS_NOT_EQUAL"),
  IS_IDENTICAL("T_IS_IDENTICAL"),
  IS_NOT_IDENTICAL("T_IS_NOT_IDENTICAL"),
  IS_SMALLER_OR_EQUAL("T_IS_SMALLER_OR_EQUAL"),
  IS_GREATER_OR_EQUAL("T_IS_GREATER_OR_EQUAL"),
  SPACESHIP("T_SPACESHIP"),
  PLUS_EQUAL("T_PLUS_EQUAL"),
  MINUS_EQUAL("T_MINUS_EQUAL"),
  MUL_EQUAL("T_MUL_EQUAL"),
  DIV_EQUAL("T_DIV_EQUAL"),
  MOD_EQUAL("T_MOD_EQUAL"),
  POW_EQUAL("T_POW_EQUAL"),
  CONCAT_EQUAL("T_CONCAT_EQUAL"),
  AND_EQUAL("T_AND_EQUAL"),
  OR_EQUAL("T_OR_EQUAL"),
  XOR_EQUAL("T_XOR_EQUAL"),
  SL_EQUAL("T_SL_EQUAL"),
  SR_EQUAL("T_SR_EQUAL"),
  COALESCE_EQUAL("T_COALESCE_EQUAL"),
  ABSTRACT("T_ABSTRACT", "abstract"),
  AND("T_LOGICAL_AND", "and"),
  ARRAY("T_ARRAY", "array"),
  AS("T_AS", "as"),
  BREAK("T_BREAK", "break"),
  CALLABLE("T_CALLABLE", "callable"),
  CASE("T_CASE", "case"),
  CATCH("T_CATCH", "catch"),
  CLASS("T_CLASS", "class"),
  CLONE("T_CLONE", "clone"),
  CONST("T_CONST", "const"),
  CONTINUE("T_CONTINUE", "continue"),
  DECLARE("T_DECLARE", "declare"),
  DEFAULT("T_DEFAULT", "default"),
  DIE("T_EXIT", "die"),
  DO("T_DO", "do"),
  ECHO("T_ECHO", "echo"),
  ELSE("T_ELSE", "else"),
  ELSEIF("T_ELSEIF", "elseif"),
  EMPTY("T_EMPTY", "empty"),
  ENDDECLARE("T_ENDDECLARE", "enddeclare"),
  ENDFOR("T_ENDFOR", "endfor"),
  ENDFOREACH("T_ENDFOREACH", "endforeach"),
  ENDIF("T_ENDIF", "endif"),
  ENDSWITCH("T_ENDSWITCH", "endswitch"),
  ENDWHILE("T_ENDWHILE", "endwhile"),
  EVAL("T_EVAL", "eval"),
  EXIT("T_EXIT", "exit"),
  EXTENDS("T_EXTENDS", "extends"),
  FINAL("T_FINAL", "final"),
  FINALLY("T_FINALLY", "finally"),
  FN("T_FN", "fn"),
  FOR("T_FOR", "for"),
  FOREACH("T_FOREACH", "foreach"),
  FUNCTION("T_FUNCTION", "function"),
  GLOBAL("T_GLOBAL", "global"),
  GOTO("T_GOTO", "goto"),
  IF("T_IF", "if"),
  IMPLEMENTS("T_IMPLEMENTS", "implements"),
  INCLUDE("T_INCLUDE", "include"),
  INCLUDE_ONCE("T_INCLUDE_ONCE", "include_once"),
  INSTANCEOF("T_INSTANCEOF", "instanceof"),
  INSTEADOF("T_INSTEADOF", "insteadof"),
  INTERFACE("T_INTERFACE", "interface"),
  ISSET("T_ISSET", "isset"),
  LIST("T_LIST", "list"),
  MATCH("T_MATCH", "match"),
  NAMESPACE("T_NAMESPACE", "namespace"),
  NEW("T_NEW", "new"),
  OR("T_LOGICAL_OR", "or"),
  PRINT("T_PRINT", "print"),
  PRIVATE("T_PRIVATE", "private"),
  PROTECTED("T_PROTECTED", "protected"),
  PUBLIC("T_PUBLIC", "public"),
  READONLY("T_READONLY", "readonly"),
  REQUIRE("T_REQUIRE", "require"),
  REQUIRE_ONCE("T_REQUIRE_ONCE", "require_once"),
  RETURN("T_RETURN", "return"),
  STATIC("T_STATIC", "static"),
  SWITCH("T_SWITCH", "switch"),
  THROW("T_THROW", "throw"),
  TRAIT("T_TRAIT", "trait"),
  TRY("T_TRY", "try"),
  UNSET("T_UNSET", "unset"),
  USE("T_USE", "use"),
  VAR("T_VAR", "var"),
  WHILE("T_WHILE", "while"),
  XOR("T_LOGICAL_XOR", "xor"),
  YIELD("T_YIELD", "yield"),
  HALT_COMPILER("T_HALT_COMPILER", "__halt_compiler"),
  MAGIC_LINE("T_LINE", "__line__"),
  MAGIC_FILE("T_FILE", "__file__"),
  MAGIC_DIR("T_DIR", "__dir__"),
  MAGIC_CLASS("T_CLASS_C", "__class__"),
  MAGIC_TRAIT("T_TRAIT_C", "__trait__"),
  MAGIC_METHOD("T_METHOD_C", "__method__"),
  MAGIC_FUNCTION("T_FUNC_C", "__function__"),
  MAGIC_NAMESPACE("T_NS_C", "__namespace__"),
  MAGIC_PROPERTY("T_PROPERTY_C", "__property__");

  private final String label;
  private final @Nullable String keyword;

  PhpToken(String label) {
    this(label, null);
  }

  PhpToken(String label, @Nullable String keyword) {
    this.label = label;
    this.keyword = keyword;
  }

  /** How syntax errors name it. */
  public String label() {
    return label;
  }

  /** Whether it is an identifier or a keyword, either of which can name a member. */
  public boolean isWord() {
    return keyword != null || this == IDENTIFIER;
  }

  /** Whether it can name a class, function or constant. */
  public boolean isName() {
    return this == IDENTIFIER
        || this == QUALIFIED_NAME
        || this == FULLY_QUALIFIED_NAME
        || this == RELATIVE_NAME;
  }

  public boolean isVisibility() {
    return this == PUBLIC || this == PROTECTED || this == PRIVATE;
  }

  static Map<String, PhpToken> keywords() {
    Map<String, PhpToken> keywords = new HashMap<>();
    for (PhpToken token : values()) {
      if (token.keyword != null) {
        keywords.put(token.keyword, token);
      }
    }
    return Map.copyOf(keywords);
  }
}
