package dev.howdah.php.internal.lexer;

import dev.howdah.php.internal.text.Ascii;
import dev.howdah.php.internal.text.PhpBytes;
import org.jspecify.annotations.Nullable;

/** Scans punctuation, operators and casts, taking the longest match. */
final class OperatorLexer {
  private static final int LONGEST_CAST = "boolean".length();

  private final SourceBytes source;
  private final PhpTokens tokens;
  private final SyntaxErrorLog errors;
  private final int version;
  private int start;

  OperatorLexer(SourceBytes source, PhpTokens tokens, SyntaxErrorLog errors, int version) {
    this.source = source;
    this.tokens = tokens;
    this.errors = errors;
    this.version = version;
  }

  /** Returns the offset after the token. */
  int scan(int offset) {
    start = offset;
    int second = source.at(start + 1);
    return switch (source.bytes[start]) {
      case '(' -> castOrParenthesis();
      case '[' -> opener(PhpToken.OPEN_BRACKET, 1);
      case '#' -> opener(PhpToken.ATTRIBUTE, 2);
      case ')' -> closer(PhpToken.CLOSE_PAREN);
      case ']' -> closer(PhpToken.CLOSE_BRACKET);
      case ',' -> emit(PhpToken.COMMA, 1);
      case '$' -> emit(PhpToken.DOLLAR, 1);
      case '@' -> emit(PhpToken.AT, 1);
      case '~' -> emit(PhpToken.TILDE, 1);
      case '\\' -> emit(PhpToken.BACKSLASH, 1);
      case ':' -> second == ':' ? emit(PhpToken.DOUBLE_COLON, 2) : emit(PhpToken.COLON, 1);
      case '=' ->
          second == '>'
              ? emit(PhpToken.DOUBLE_ARROW, 2)
              : equality(PhpToken.ASSIGN, PhpToken.IS_EQUAL, PhpToken.IS_IDENTICAL);
      case '!' -> equality(PhpToken.BANG, PhpToken.IS_NOT_EQUAL, PhpToken.IS_NOT_IDENTICAL);
      case '+' ->
          second == '+'
              ? emit(PhpToken.INC, 2)
              : orWithEquals(PhpToken.PLUS, 1, PhpToken.PLUS_EQUAL);
      case '-' ->
          second == '>'
              ? emit(PhpToken.ARROW, 2)
              : second == '-'
                  ? emit(PhpToken.DEC, 2)
                  : orWithEquals(PhpToken.MINUS, 1, PhpToken.MINUS_EQUAL);
      case '*' ->
          second == '*'
              ? orWithEquals(PhpToken.POW, 2, PhpToken.POW_EQUAL)
              : orWithEquals(PhpToken.STAR, 1, PhpToken.MUL_EQUAL);
      case '/' -> orWithEquals(PhpToken.SLASH, 1, PhpToken.DIV_EQUAL);
      case '%' -> orWithEquals(PhpToken.PERCENT, 1, PhpToken.MOD_EQUAL);
      case '^' -> orWithEquals(PhpToken.CARET, 1, PhpToken.XOR_EQUAL);
      case '.' ->
          source.matches(start, "...")
              ? emit(PhpToken.ELLIPSIS, 3)
              : orWithEquals(PhpToken.DOT, 1, PhpToken.CONCAT_EQUAL);
      case '&' ->
          second == '&'
              ? emit(PhpToken.BOOLEAN_AND, 2)
              : orWithEquals(PhpToken.AMPERSAND, 1, PhpToken.AND_EQUAL);
      case '|' ->
          second == '|'
              ? emit(PhpToken.BOOLEAN_OR, 2)
              : second == '>'
                  ? emit(PhpToken.PIPE, 2)
                  : orWithEquals(PhpToken.BAR, 1, PhpToken.OR_EQUAL);
      case '?' ->
          second == '?'
              ? orWithEquals(PhpToken.COALESCE, 2, PhpToken.COALESCE_EQUAL)
              : source.matches(start, "?->")
                  ? emit(PhpToken.NULLSAFE_ARROW, 3)
                  : emit(PhpToken.QUESTION, 1);
      case '<' -> less(second);
      case '>' ->
          second == '>'
              ? orWithEquals(PhpToken.SHIFT_RIGHT, 2, PhpToken.SR_EQUAL)
              : orWithEquals(PhpToken.GREATER, 1, PhpToken.IS_GREATER_OR_EQUAL);
      default -> badCharacter(source.bytes[start]);
    };
  }

  private int less(int second) {
    if (second == '<') {
      return orWithEquals(PhpToken.SHIFT_LEFT, 2, PhpToken.SL_EQUAL);
    }
    if (second == '>') {
      return emit(PhpToken.IS_NOT_EQUAL, 2);
    }
    return source.matches(start, "<=>")
        ? emit(PhpToken.SPACESHIP, 3)
        : orWithEquals(PhpToken.LESS, 1, PhpToken.IS_SMALLER_OR_EQUAL);
  }

  private int equality(PhpToken alone, PhpToken loose, PhpToken strict) {
    return source.at(start + 1) == '=' ? orWithEquals(loose, 2, strict) : emit(alone, 1);
  }

  private int orWithEquals(PhpToken plain, int length, PhpToken withEquals) {
    return source.at(start + length) == '=' ? emit(withEquals, length + 1) : emit(plain, length);
  }

  private int castOrParenthesis() {
    int wordStart = source.skipBlanks(start + 1);
    int wordEnd = source.skipName(wordStart);
    int close = source.skipBlanks(wordEnd);
    if (wordEnd > wordStart && wordEnd - wordStart <= LONGEST_CAST && source.at(close) == ')') {
      String word = Ascii.toLower(PhpBytes.decode(source.bytes, wordStart, wordEnd));
      PhpToken cast = castNamed(word, close + 1);
      if (cast != null) {
        tokens.addWord(cast, start, close + 1, word);
        return close + 1;
      }
    }
    return opener(PhpToken.OPEN_PAREN, 1);
  }

  private @Nullable PhpToken castNamed(String word, int end) {
    return switch (word) {
      case "int", "integer" -> PhpToken.INT_CAST;
      case "float", "double", "real" -> PhpToken.FLOAT_CAST;
      case "string", "binary" -> PhpToken.STRING_CAST;
      case "bool", "boolean" -> PhpToken.BOOL_CAST;
      case "array" -> PhpToken.ARRAY_CAST;
      case "object" -> PhpToken.OBJECT_CAST;
      case "unset" -> PhpToken.UNSET_CAST;
      case "void" ->
          version >= PhpVersionIds.PHP_8_5 || isOperandAt(source.skipSpace(end))
              ? PhpToken.VOID_CAST
              : null;
      default -> null;
    };
  }

  private boolean isOperandAt(int offset) {
    int c = source.at(offset);
    return c == '$' || c == '\\' || SourceBytes.isNameStart(c);
  }

  private int badCharacter(int c) {
    errors.add(
        c == 0
            ? "Unexpected null byte"
            : "Unexpected character \"" + (char) c + "\" (ASCII " + c + ")",
        start,
        start + 1);
    return start + 1;
  }

  private int emit(PhpToken kind, int length) {
    tokens.add(kind, start, start + length);
    return start + length;
  }

  private int opener(PhpToken kind, int length) {
    tokens.addOpener(kind, start, start + length);
    return start + length;
  }

  private int closer(PhpToken kind) {
    tokens.addCloser(kind, start, start + 1);
    return start + 1;
  }
}
