package dev.howdah.php.internal.grammar;

import dev.howdah.php.ast.ErrorExpr;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.NodeFactory;
import dev.howdah.php.internal.lexer.PhpToken;
import org.jspecify.annotations.Nullable;

/**
 * A group of related productions. Each method starts at the first token of what it is named for.
 */
abstract class GrammarPart {
  final FileGrammar grammar;
  final TokenCursor in;
  final NodeFactory nodes;

  GrammarPart(FileGrammar grammar) {
    this.grammar = grammar;
    this.in = grammar.in;
    this.nodes = grammar.nodes;
  }

  final Expr expression() {
    return grammar.expressions.expression(Precedence.LOWEST);
  }

  /** An expression between the given brackets. */
  final Expr enclosed(PhpToken opener, PhpToken closer) {
    int open = in.open(opener);
    Expr expr = expression();
    in.close(open, closer);
    return expr;
  }

  final Expr parenthesized() {
    return enclosed(PhpToken.OPEN_PAREN, PhpToken.CLOSE_PAREN);
  }

  /** {@code = expr}, if it is there. */
  final @Nullable Expr initializer() {
    return in.accept(PhpToken.ASSIGN) ? expression() : null;
  }

  /** Reports the current token and stands in for the piece that should have come before it. */
  final ErrorExpr missing(@Nullable String expected) {
    in.unexpected(expected);
    return nodes.errorExpr(in.lastEnd(), in.lastEnd());
  }

  /** Where a node ends: after the last token consumed, and never before its own start. */
  final int endFrom(int start) {
    return Math.max(start, in.lastEnd());
  }

  /** Moves on to the next item of a list that allows a trailing comma. */
  final boolean nextItem(PhpToken closer) {
    return in.accept(PhpToken.COMMA) && !in.at(closer);
  }

  /** Moves on to the next item of a list that allows no trailing comma. */
  final boolean nextItemStrictly() {
    if (!in.accept(PhpToken.COMMA)) {
      return false;
    }
    if (in.at(PhpToken.SEMICOLON) || in.at(PhpToken.OPEN_BRACE) || in.at(PhpToken.CLOSE_PAREN)) {
      grammar.errors.add("A trailing comma is not allowed here", in.lastEnd() - 1, in.lastEnd());
      return false;
    }
    return true;
  }

  /** Reports something that fits the grammar but that PHP never compiles. */
  final void reject(String message, Node node) {
    grammar.errors.add(message, node.start(), node.end());
  }

  final void rejectToken(String message) {
    grammar.errors.add(message, in.start(), in.end());
  }
}
