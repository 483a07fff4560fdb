package dev.howdah.php.internal.lexer;

/**
 * Turns a keyword back into a name in code written for a PHP that did not reserve it yet. Where it
 * is plainly used as the newer syntax it stays, so that a rule can say which version that needs.
 */
final class YoungKeywords {
  private YoungKeywords() {}

  static void demote(PhpTokens tokens, int version) {
    if (version >= PhpVersionIds.PHP_8_1) {
      return;
    }
    for (int i = 0; i < tokens.size(); i++) {
      boolean isName =
          switch (tokens.kind(i)) {
            case FN -> version < PhpVersionIds.PHP_7_4 && !opensArrowFunction(tokens, i);
            case MATCH ->
                version < PhpVersionIds.PHP_8_0
                    && afterParentheses(tokens, i, i + 1) != PhpToken.OPEN_BRACE;
            case READONLY -> !isModifier(tokens, i);
            default -> false;
          };
      if (isName) {
        tokens.demoteToIdentifier(i);
      }
    }
  }

  private static boolean opensArrowFunction(PhpTokens tokens, int index) {
    PhpToken after =
        afterParentheses(
            tokens, index, tokens.kind(index + 1) == PhpToken.AMPERSAND ? index + 2 : index + 1);
    return after == PhpToken.DOUBLE_ARROW || after == PhpToken.COLON;
  }

  /** EOF if there are no parentheses, or if they hold the parameters of a function of that name. */
  private static PhpToken afterParentheses(PhpTokens tokens, int keyword, int opener) {
    int before = previous(tokens, keyword) == PhpToken.AMPERSAND ? keyword - 1 : keyword;
    if (previous(tokens, before) == PhpToken.FUNCTION
        || tokens.kind(opener) != PhpToken.OPEN_PAREN
        || tokens.closer(opener) == 0) {
      return PhpToken.EOF;
    }
    return tokens.kind(tokens.closer(opener) + 1);
  }

  private static boolean isModifier(PhpTokens tokens, int index) {
    PhpToken previous = previous(tokens, index);
    PhpToken next = tokens.kind(index + 1);
    return switch (next) {
      case PUBLIC, PROTECTED, PRIVATE, STATIC, FINAL, ABSTRACT, CLASS, ARRAY -> true;
      case QUESTION, VARIABLE ->
          previous.isVisibility()
              || previous == PhpToken.SEMICOLON
              || previous == PhpToken.OPEN_BRACE;
      default -> next.isName();
    };
  }

  private static PhpToken previous(PhpTokens tokens, int index) {
    return index > 0 ? tokens.kind(index - 1) : PhpToken.EOF;
  }
}
