package dev.howdah.php.internal.grammar;

import dev.howdah.php.ast.ArrowFunction;
import dev.howdah.php.ast.CastKind;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.IncludeKind;
import dev.howdah.php.ast.ListExpr;
import dev.howdah.php.ast.MatchArm;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PrefixOperator;
import dev.howdah.php.internal.lexer.NumberLiterals;
import dev.howdah.php.internal.lexer.PhpToken;
import java.util.ArrayList;
import java.util.List;

/** Operators, by precedence climbing, and the expressions that start with a keyword. */
final class ExpressionGrammar extends GrammarPart {
  ExpressionGrammar(FileGrammar grammar) {
    super(grammar);
  }

  /** An expression whose infix operators bind at least as tightly as the given level. */
  Expr expression(int minLevel) {
    grammar.nesting.enter();
    int first = in.index();
    int start = in.start();
    Expr left = operand(start);
    start = in.index() == first ? left.start() : start;
    for (int level = level(); level >= minLevel; level = level()) {
      left = infix(start, left, level);
    }
    grammar.nesting.leave();
    return left;
  }

  List<Expr> list() {
    List<Expr> exprs = new ArrayList<>();
    do {
      exprs.add(expression());
    } while (nextItemStrictly());
    return exprs;
  }

  /** One or more expressions in parentheses. */
  List<Expr> parenthesizedList() {
    int open = in.open(PhpToken.OPEN_PAREN);
    List<Expr> exprs = new ArrayList<>();
    do {
      exprs.add(expression());
    } while (nextItem(PhpToken.CLOSE_PAREN));
    in.close(open, PhpToken.CLOSE_PAREN);
    return exprs;
  }

  private int level() {
    return Precedence.of(in.kind(), grammar.version);
  }

  private Expr infix(int start, Expr left, int level) {
    PhpToken token = in.kind();
    in.advance();
    if (token == PhpToken.QUESTION) {
      return ternary(start, left);
    }
    if (token == PhpToken.INSTANCEOF) {
      Node classRef = grammar.accesses.classReference();
      return nodes.instanceofExpr(start, in.lastEnd(), left, classRef);
    }
    Expr right = expression(Precedence.isRightAssociative(level) ? level : level + 1);
    if (Precedence.isNonAssociative(level) && level() == level) {
      in.unexpected();
    } else if (token == PhpToken.PIPE
        && right instanceof ArrowFunction
        && right.end() == in.lastEnd()) {
      reject("Arrow functions on the right hand side of |> must be parenthesized", right);
    }
    return nodes.binaryOp(start, in.lastEnd(), Precedence.operatorOf(token), left, right);
  }

  private Expr ternary(int start, Expr condition) {
    Expr ifTrue = in.at(PhpToken.COLON) ? null : expression();
    Expr ifFalse = in.expect(PhpToken.COLON) ? expression(Precedence.TERNARY + 1) : missing(null);
    return nodes.ternary(start, in.lastEnd(), condition, ifTrue, ifFalse);
  }

  private Expr operand(int start) {
    return switch (in.kind()) {
      case BANG -> unary(start, PrefixOperator.NOT, Precedence.INSTANCEOF);
      case MINUS -> unary(start, PrefixOperator.MINUS, Precedence.POW);
      case PLUS -> unary(start, PrefixOperator.PLUS, Precedence.POW);
      case TILDE -> unary(start, PrefixOperator.BITWISE_NOT, Precedence.POW);
      case AT -> unary(start, PrefixOperator.SILENCE, Precedence.POW);
      case INC, DEC -> prefixIncDec(start);
      case INT_CAST -> cast(start, CastKind.INT);
      case FLOAT_CAST -> cast(start, CastKind.FLOAT);
      case STRING_CAST -> cast(start, CastKind.STRING);
      case BOOL_CAST -> cast(start, CastKind.BOOL);
      case ARRAY_CAST -> cast(start, CastKind.ARRAY);
      case OBJECT_CAST -> cast(start, CastKind.OBJECT);
      case UNSET_CAST -> cast(start, CastKind.UNSET);
      case VOID_CAST -> cast(start, CastKind.VOID);
      case INTEGER, FLOAT -> number(start);
      case START_HEREDOC -> grammar.strings.heredoc();
      case BACKTICK -> grammar.strings.shellExec();
      case INCLUDE -> include(start, IncludeKind.INCLUDE);
      case INCLUDE_ONCE -> include(start, IncludeKind.INCLUDE_ONCE);
      case REQUIRE -> include(start, IncludeKind.REQUIRE);
      case REQUIRE_ONCE -> include(start, IncludeKind.REQUIRE_ONCE);
      case THROW, PRINT, YIELD_FROM -> keywordWithOperand(start);
      case EMPTY, EVAL -> keywordWithParentheses(start);
      case ISSET -> isset(start);
      case YIELD -> yieldExpr(start);
      case MATCH -> match(start);
      case CLONE -> grammar.calls.cloneExpr();
      case EXIT, DIE -> grammar.calls.exit();
      case FUNCTION, FN, ATTRIBUTE -> grammar.functions.closure();
      case STATIC ->
          in.peek(1) == PhpToken.FUNCTION || in.peek(1) == PhpToken.FN
              ? grammar.functions.closure()
              : accessOrWrite(start);
      default -> accessOrWrite(start);
    };
  }

  /**
   * An assignment binds to the variable before it whatever precedes that, as in {@code !$a = f()}.
   */
  private Expr accessOrWrite(int start) {
    Expr target = grammar.accesses.chain();
    if (target instanceof ListExpr) {
      Expr value = in.expect(PhpToken.ASSIGN) ? expression(Precedence.ASSIGNMENT) : missing(null);
      return nodes.assign(start, in.lastEnd(), target, value);
    }
    return switch (in.kind()) {
      case ASSIGN,
          INC,
          DEC,
          PLUS_EQUAL,
          MINUS_EQUAL,
          MUL_EQUAL,
          DIV_EQUAL,
          MOD_EQUAL,
          POW_EQUAL,
          CONCAT_EQUAL,
          AND_EQUAL,
          OR_EQUAL,
          XOR_EQUAL,
          SL_EQUAL,
          SR_EQUAL,
          COALESCE_EQUAL ->
          grammar.accesses.isVariable(target) ? write(start, target) : target;
      default -> target;
    };
  }

  private Expr write(int start, Expr target) {
    PhpToken token = in.kind();
    in.advance();
    if (token == PhpToken.INC || token == PhpToken.DEC) {
      return nodes.incDec(start, in.lastEnd(), token == PhpToken.INC, false, target);
    }
    if (token == PhpToken.ASSIGN && in.accept(PhpToken.AMPERSAND)) {
      Expr referent = grammar.accesses.variable();
      return nodes.assignRef(start, in.lastEnd(), target, referent);
    }
    Expr value = expression(Precedence.ASSIGNMENT);
    return token == PhpToken.ASSIGN
        ? nodes.assign(start, in.lastEnd(), target, value)
        : nodes.assignOp(start, in.lastEnd(), Precedence.operatorOf(token), target, value);
  }

  private Expr afterToken(int minLevel) {
    in.advance();
    return expression(minLevel);
  }

  private Expr unary(int start, PrefixOperator operator, int minLevel) {
    Expr operand = afterToken(minLevel);
    return nodes.unaryOp(start, in.lastEnd(), operator, operand);
  }

  private Expr prefixIncDec(int start) {
    boolean increment = in.at(PhpToken.INC);
    in.advance();
    Expr target = grammar.accesses.variable();
    return nodes.incDec(start, in.lastEnd(), increment, true, target);
  }

  private Expr cast(int start, CastKind kind) {
    String spelling = in.word();
    Expr operand = afterToken(kind == CastKind.VOID ? Precedence.LOWEST : Precedence.POW);
    return nodes.cast(start, in.lastEnd(), kind, spelling, operand);
  }

  private Expr number(int start) {
    Expr number =
        in.at(PhpToken.INTEGER)
            ? NumberLiterals.integer(grammar.source, start, in.end(), nodes, grammar.errors)
            : NumberLiterals.floating(grammar.source, start, in.end(), nodes);
    in.advance();
    return number;
  }

  private Expr include(int start, IncludeKind kind) {
    Expr path = afterToken(Precedence.LOWEST);
    return nodes.include(start, in.lastEnd(), kind, path);
  }

  private Expr keywordWithOperand(int start) {
    PhpToken keyword = in.kind();
    Expr operand =
        afterToken(keyword == PhpToken.THROW ? Precedence.LOWEST : Precedence.ASSIGNMENT);
    if (keyword == PhpToken.YIELD_FROM) {
      grammar.functions.noteYield();
      return nodes.yieldFrom(start, in.lastEnd(), operand);
    }
    return keyword == PhpToken.THROW
        ? nodes.throwExpr(start, in.lastEnd(), operand)
        : nodes.print(start, in.lastEnd(), operand);
  }

  private Expr keywordWithParentheses(int start) {
    boolean isEmpty = in.at(PhpToken.EMPTY);
    in.advance();
    Expr operand = parenthesized();
    return isEmpty
        ? nodes.empty(start, in.lastEnd(), operand)
        : nodes.eval(start, in.lastEnd(), operand);
  }

  private Expr isset(int start) {
    in.advance();
    List<Expr> exprs = parenthesizedList();
    return nodes.isset(start, in.lastEnd(), exprs);
  }

  private Expr yieldExpr(int start) {
    in.advance();
    grammar.functions.noteYield();
    if (!atOperand()) {
      return nodes.yieldExpr(start, in.lastEnd(), null, null);
    }
    Expr first = expression(Precedence.ASSIGNMENT);
    if (!in.at(PhpToken.DOUBLE_ARROW)) {
      return nodes.yieldExpr(start, in.lastEnd(), null, first);
    }
    Expr value = afterToken(Precedence.ASSIGNMENT);
    return nodes.yieldExpr(start, in.lastEnd(), first, value);
  }

  private boolean atOperand() {
    return switch (in.kind()) {
      case SEMICOLON,
          COMMA,
          COLON,
          CLOSE_PAREN,
          CLOSE_BRACKET,
          CLOSE_BRACE,
          DOUBLE_ARROW,
          AS,
          EOF ->
          false;
      case PLUS, MINUS -> true;
      default -> level() == Precedence.NONE;
    };
  }

  private Expr match(int start) {
    in.advance();
    Expr subject = parenthesized();
    List<MatchArm> arms = new ArrayList<>();
    int open = in.open(PhpToken.OPEN_BRACE);
    if (open >= 0) {
      for (boolean more = !in.at(PhpToken.CLOSE_BRACE);
          more;
          more = nextItem(PhpToken.CLOSE_BRACE)) {
        arms.add(matchArm());
      }
      in.close(open, PhpToken.CLOSE_BRACE);
    }
    return nodes.match(start, in.lastEnd(), subject, arms);
  }

  private MatchArm matchArm() {
    int start = in.start();
    List<Expr> conditions = new ArrayList<>();
    if (in.accept(PhpToken.DEFAULT)) {
      in.accept(PhpToken.COMMA);
    } else {
      do {
        conditions.add(expression());
      } while (nextItem(PhpToken.DOUBLE_ARROW));
    }
    Expr body = in.expect(PhpToken.DOUBLE_ARROW) ? expression() : missing(null);
    return nodes.matchArm(start, endFrom(start), conditions, body);
  }
}
