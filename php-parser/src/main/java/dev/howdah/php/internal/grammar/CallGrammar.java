package dev.howdah.php.internal.grammar;

import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.New;
import dev.howdah.php.ast.Node;
import dev.howdah.php.internal.lexer.PhpToken;
import dev.howdah.php.internal.lexer.PhpTokens;
import dev.howdah.php.internal.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Argument lists, function calls, {@code new}, and the keywords that can be called like functions.
 */
final class CallGrammar extends GrammarPart {
  /** What stands between the parentheses of a call. */
  record ArgumentList(List<Arg> args, boolean isFirstClassCallable) {
    static final ArgumentList EMPTY = new ArgumentList(List.of(), false);
    static final ArgumentList PLACEHOLDER = new ArgumentList(List.of(), true);
  }

  CallGrammar(FileGrammar grammar) {
    super(grammar);
  }

  ArgumentList arguments() {
    int open = in.advance();
    if (in.accept(PhpToken.CLOSE_PAREN)) {
      return ArgumentList.EMPTY;
    }
    if (in.peek(1) == PhpToken.CLOSE_PAREN && in.accept(PhpToken.ELLIPSIS)) {
      in.advance();
      return ArgumentList.PLACEHOLDER;
    }
    List<Arg> args = new ArrayList<>(4);
    do {
      args.add(argument());
    } while (nextItem(PhpToken.CLOSE_PAREN));
    in.close(open, PhpToken.CLOSE_PAREN);
    return new ArgumentList(args, false);
  }

  ArgumentList optionalArguments() {
    return in.at(PhpToken.OPEN_PAREN) ? arguments() : ArgumentList.EMPTY;
  }

  private Arg argument() {
    int start = in.start();
    Identifier name = null;
    if (in.kind().isWord() && in.peek(1) == PhpToken.COLON) {
      name = grammar.names.memberName();
      in.advance();
    }
    boolean unpack = name == null && in.accept(PhpToken.ELLIPSIS);
    boolean byRef = name == null && !unpack && in.accept(PhpToken.AMPERSAND);
    Expr value = byRef ? grammar.accesses.variable() : expression();
    return nodes.arg(Math.min(start, value.start()), in.lastEnd(), name, value, unpack, byRef);
  }

  FuncCall functionCall(int start, Node callee) {
    ArgumentList list = arguments();
    FuncCall call =
        nodes.funcCall(start, in.lastEnd(), callee, list.args(), list.isFirstClassCallable());
    if (callee instanceof Name name) {
      noteCall(Objects.requireNonNullElse(name.fallback(), name.resolved()), call);
    }
    return call;
  }

  private void noteCall(String function, FuncCall call) {
    if (Ascii.equalsLower(function, "define") || Ascii.equalsLower(function, "class_alias")) {
      grammar.inventory.defineCalls.add(call);
    } else if (Ascii.equalsLower(function, "func_get_args")
        || Ascii.equalsLower(function, "func_get_arg")
        || Ascii.equalsLower(function, "func_num_args")) {
      grammar.functions.noteFuncGetArgs();
    }
  }

  New instantiation() {
    int start = in.start();
    in.advance();
    if (in.at(PhpToken.CLASS)
        || in.at(PhpToken.ATTRIBUTE)
        || in.at(PhpToken.READONLY)
        || in.at(PhpToken.FINAL)
        || in.at(PhpToken.ABSTRACT)) {
      return grammar.classes.anonymous(start);
    }
    Node classRef = grammar.accesses.classReference();
    ArgumentList list = optionalArguments();
    return nodes.newExpr(start, in.lastEnd(), classRef, list.args(), list.isFirstClassCallable());
  }

  Expr exit() {
    int start = in.start();
    boolean isDie = in.at(PhpToken.DIE);
    if (in.peek(1) == PhpToken.OPEN_PAREN && !hasPlainArguments(1)) {
      return keywordCall();
    }
    in.advance();
    Expr status = null;
    if (in.at(PhpToken.OPEN_PAREN)) {
      int open = in.advance();
      status = in.at(PhpToken.CLOSE_PAREN) ? null : expression();
      in.accept(PhpToken.COMMA);
      in.close(open, PhpToken.CLOSE_PAREN);
    }
    return nodes.exit(start, in.lastEnd(), status, isDie);
  }

  Expr cloneExpr() {
    int start = in.start();
    boolean called = in.peek(1) == PhpToken.OPEN_PAREN;
    if (called && (in.peek(2) == PhpToken.CLOSE_PAREN || !hasPlainArguments(2))) {
      return keywordCall();
    }
    boolean hasList = called && hasComma(in.index() + 1);
    in.advance();
    List<Expr> operands =
        hasList
            ? grammar.expressions.parenthesizedList()
            : List.of(grammar.expressions.expression(Precedence.HIGHEST));
    return nodes.cloneExpr(
        start, in.lastEnd(), operands.get(0), operands.size() > 1 ? operands.get(1) : null);
  }

  private Expr keywordCall() {
    int start = in.start();
    return functionCall(start, grammar.names.absoluteName(""));
  }

  /**
   * Whether the parentheses after the current keyword hold at most so many arguments, none named or
   * unpacked.
   */
  private boolean hasPlainArguments(int limit) {
    PhpTokens tokens = grammar.tokens;
    int closer = tokens.closer(in.index() + 1);
    int count = 0;
    for (int i = in.index() + 2; i < closer; i = nextComma(i, closer) + 1) {
      PhpToken first = tokens.kind(i);
      if (++count > limit
          || first == PhpToken.ELLIPSIS
          || first == PhpToken.AMPERSAND
          || (first.isWord() && tokens.kind(i + 1) == PhpToken.COLON)) {
        return false;
      }
    }
    return true;
  }

  private boolean hasComma(int opener) {
    int closer = grammar.tokens.closer(opener);
    return nextComma(opener + 1, closer) < closer;
  }

  /** The index of the next comma outside any brackets, or of the limit if there is none. */
  private int nextComma(int from, int limit) {
    int i = from;
    while (i < limit && grammar.tokens.kind(i) != PhpToken.COMMA) {
      i = Math.max(i, grammar.tokens.closer(i)) + 1;
    }
    return i;
  }
}
