package dev.howdah.php.internal.grammar;

import dev.howdah.php.internal.lexer.PhpToken;
import dev.howdah.php.internal.lexer.PhpTokens;
import dev.howdah.php.internal.lexer.SyntaxErrorLog;
import org.jspecify.annotations.Nullable;

/**
 * The parser's place in the tokens, and its means of recovery. Nothing here throws on a syntax
 * error: it is logged, the tree gets what could be read, and further errors are held back until the
 * parser has found its feet again.
 */
final class TokenCursor {
  private final byte[] source;
  private final PhpTokens tokens;
  private final SyntaxErrorLog errors;
  private int index;
  private PhpToken kind;
  private boolean recovering;

  TokenCursor(byte[] source, PhpTokens tokens, SyntaxErrorLog errors) {
    this.source = source;
    this.tokens = tokens;
    this.errors = errors;
    this.kind = tokens.kind(0);
  }

  PhpToken kind() {
    return kind;
  }

  boolean at(PhpToken expected) {
    return kind == expected;
  }

  PhpToken peek(int distance) {
    return tokens.kind(index + distance);
  }

  int index() {
    return index;
  }

  int start() {
    return tokens.start(index);
  }

  int end() {
    return tokens.end(index);
  }

  String word() {
    return tokens.word(index);
  }

  /** The end of the last token consumed. */
  int lastEnd() {
    return index == 0 ? 0 : tokens.end(index - 1);
  }

  /** The token after the bracket that closes the current one, or EOF if none does. */
  PhpToken afterCloser() {
    int closer = tokens.closer(index);
    return closer == 0 ? PhpToken.EOF : tokens.kind(closer + 1);
  }

  /** Consumes the current token, unless it is EOF, and returns its index. */
  int advance() {
    int consumed = index;
    if (kind != PhpToken.EOF) {
      moveTo(index + 1);
    }
    return consumed;
  }

  /** Consumes the current token and returns its word. */
  String takeWord() {
    return tokens.word(advance());
  }

  boolean accept(PhpToken expected) {
    if (kind != expected) {
      return false;
    }
    advance();
    return true;
  }

  /** Consumes the token, or reports that it is missing. */
  boolean expect(PhpToken expected) {
    if (accept(expected)) {
      return true;
    }
    unexpected(expected.label());
    return false;
  }

  /** Expects an opening bracket, and returns what {@link #close} needs to find its end. */
  int open(PhpToken opener) {
    return expect(opener) ? index - 1 : -1;
  }

  /** Expects a closing bracket. If something else stands before it, that is skipped. */
  void close(int opener, PhpToken closer) {
    if (!expect(closer) && opener >= 0 && tokens.closer(opener) > index) {
      moveTo(tokens.closer(opener) + 1);
    }
  }

  /**
   * Expects a semicolon. A missing one is assumed at the end of a line; otherwise the rest of the
   * statement is skipped.
   */
  void endStatement() {
    if (!expect(PhpToken.SEMICOLON)) {
      if (startsLine()) {
        return;
      }
      skipStatement();
    }
    recovering &= tokens.kind(index - 1) != PhpToken.SEMICOLON;
  }

  /** Skips past the next semicolon, or up to a brace or a line that starts with a keyword. */
  void skipStatement() {
    while (kind != PhpToken.EOF
        && kind != PhpToken.OPEN_BRACE
        && kind != PhpToken.CLOSE_BRACE
        && !accept(PhpToken.SEMICOLON)) {
      if (kind.isWord() && kind != PhpToken.IDENTIFIER && startsLine()) {
        return;
      }
      skipToken();
    }
  }

  /** Skips one token or, if it opens a pair of brackets, all up to their end. */
  void skipToken() {
    moveTo(Math.max(index, tokens.closer(index)));
    advance();
  }

  boolean startsLine() {
    for (int i = start() - 1; i >= lastEnd(); i--) {
      if (source[i] == '\n') {
        return true;
      }
    }
    return false;
  }

  /** Notes that the parser stands at a known place, so that the next error is a new one. */
  void recovered() {
    recovering = false;
  }

  void unexpected() {
    unexpected(null);
  }

  /** After any other error, an early end of file is taken for its consequence. */
  void unexpected(@Nullable String expected) {
    if (!recovering && (kind != PhpToken.EOF || errors.isEmpty())) {
      errors.add(
          "Syntax error, unexpected "
              + kind.label()
              + (expected == null ? "" : ", expecting " + expected),
          start(),
          end());
    }
    recovering = true;
  }

  private void moveTo(int target) {
    index = target;
    kind = tokens.kind(target);
  }
}
