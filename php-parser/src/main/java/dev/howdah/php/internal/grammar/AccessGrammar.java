package dev.howdah.php.internal.grammar;

import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.ErrorExpr;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ListExpr;
import dev.howdah.php.ast.MagicConstantKind;
import dev.howdah.php.ast.New;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.Variable;
import dev.howdah.php.internal.lexer.PhpToken;
import dev.howdah.php.internal.lexer.PhpVersionIds;
import org.jspecify.annotations.Nullable;

/**
 * Variables and other primary expressions, with the chain of offsets, members and calls after them.
 */
final class AccessGrammar extends GrammarPart {
  AccessGrammar(FileGrammar grammar) {
    super(grammar);
  }

  Expr chain() {
    int start = in.start();
    Expr expr = primary(start);
    if (expr instanceof ErrorExpr
        || expr instanceof ListExpr
        || (expr instanceof New created && !isDereferenceable(created))) {
      return expr;
    }
    for (Expr longer = link(start, expr); longer != null; longer = link(start, expr)) {
      expr = longer;
    }
    return expr;
  }

  /** A chain in a place where PHP needs something that it can write to or refer to. */
  Expr variable() {
    Expr expr = chain();
    if (expr instanceof New) {
      reject("Cannot assign new by reference", expr);
    } else if (!isVariable(expr)) {
      in.unexpected();
    }
    return expr;
  }

  /**
   * Whether the expression just read is a variable to PHP's grammar, which one in parentheses is
   * not.
   */
  boolean isVariable(Expr expr) {
    return switch (expr.kind()) {
      case VARIABLE,
          ARRAY_DIM_FETCH,
          PROPERTY_FETCH,
          STATIC_PROPERTY_FETCH,
          FUNC_CALL,
          METHOD_CALL,
          STATIC_CALL ->
          expr.end() == in.lastEnd();
      default -> false;
    };
  }

  /** {@code $a}, {@code $$a} or <code>${expr}</code>. */
  Variable simpleVariable() {
    int start = in.start();
    if (in.at(PhpToken.VARIABLE)) {
      return nodes.variable(start, in.end(), in.takeWord());
    }
    Expr name = in.accept(PhpToken.DOLLAR) ? variableName() : missing(PhpToken.VARIABLE.label());
    return nodes.variable(Math.min(start, name.start()), in.lastEnd(), null, name);
  }

  /** {@code $a}. A missing one has an empty name. */
  Variable plainVariable() {
    if (in.at(PhpToken.VARIABLE)) {
      return simpleVariable();
    }
    in.unexpected(PhpToken.VARIABLE.label());
    return nodes.variable(in.lastEnd(), in.lastEnd(), "");
  }

  private Expr variableName() {
    if (in.at(PhpToken.OPEN_BRACE)) {
      return braced();
    }
    if (!atSimpleVariable()) {
      return missing("T_VARIABLE or '{' or '$'");
    }
    grammar.nesting.enter();
    Variable name = simpleVariable();
    grammar.nesting.leave();
    return name;
  }

  private boolean atSimpleVariable() {
    return in.at(PhpToken.VARIABLE) || in.at(PhpToken.DOLLAR);
  }

  private Expr braced() {
    return enclosed(PhpToken.OPEN_BRACE, PhpToken.CLOSE_BRACE);
  }

  private Expr primary(int start) {
    return switch (in.kind()) {
      case VARIABLE, DOLLAR -> simpleVariable();
      case IDENTIFIER, QUALIFIED_NAME, FULLY_QUALIFIED_NAME, RELATIVE_NAME -> named(start);
      case STATIC -> staticMember(start, grammar.names.className());
      case READONLY -> in.peek(1) == PhpToken.OPEN_PAREN ? named(start) : missing(null);
      case STRING -> grammar.strings.literal();
      case QUOTE -> grammar.strings.interpolated();
      case OPEN_PAREN -> parenthesized();
      case OPEN_BRACKET ->
          in.afterCloser() == PhpToken.ASSIGN ? grammar.arrays.list() : grammar.arrays.literal();
      case ARRAY -> grammar.arrays.literal();
      case LIST -> grammar.arrays.list();
      case NEW -> grammar.calls.instantiation();
      case MAGIC_LINE -> magic(MagicConstantKind.LINE);
      case MAGIC_FILE -> magic(MagicConstantKind.FILE);
      case MAGIC_DIR -> magic(MagicConstantKind.DIR);
      case MAGIC_CLASS -> magic(MagicConstantKind.CLASS);
      case MAGIC_TRAIT -> magic(MagicConstantKind.TRAIT);
      case MAGIC_METHOD -> magic(MagicConstantKind.METHOD);
      case MAGIC_FUNCTION -> magic(MagicConstantKind.FUNCTION);
      case MAGIC_NAMESPACE -> magic(MagicConstantKind.NAMESPACE);
      case MAGIC_PROPERTY -> magic(MagicConstantKind.PROPERTY);
      default -> missing(null);
    };
  }

  private Expr magic(MagicConstantKind which) {
    Expr constant = nodes.magicConstant(in.start(), in.end(), which);
    in.advance();
    return constant;
  }

  private Expr named(int start) {
    return switch (in.peek(1)) {
      case OPEN_PAREN -> grammar.calls.functionCall(start, grammar.names.functionName());
      case DOUBLE_COLON -> staticMember(start, grammar.names.className());
      default -> nodes.constFetch(start, in.end(), grammar.names.constantName());
    };
  }

  /** {@code new A()->b} is valid, and {@code new A->b} is not. */
  private boolean isDereferenceable(New created) {
    return created.classRef() instanceof ClassDecl
        || grammar.tokens.kind(in.index() - 1) == PhpToken.CLOSE_PAREN;
  }

  private @Nullable Expr link(int start, Expr left) {
    return switch (in.kind()) {
      case ARROW, NULLSAFE_ARROW -> instanceMember(start, left, true);
      case OPEN_BRACKET -> offset(start, left);
      case OPEN_PAREN -> grammar.calls.functionCall(start, left);
      case DOUBLE_COLON -> staticMember(start, left);
      case OPEN_BRACE -> curlyOffset(start, left);
      default -> null;
    };
  }

  private Expr offset(int start, Expr array) {
    int open = in.advance();
    Expr dim = in.at(PhpToken.CLOSE_BRACKET) ? null : expression();
    in.close(open, PhpToken.CLOSE_BRACKET);
    return nodes.arrayDimFetch(start, in.lastEnd(), array, dim);
  }

  /** <code>$text{0}</code>, which PHP 8 removed. */
  private @Nullable Expr curlyOffset(int start, Expr array) {
    if (grammar.version >= PhpVersionIds.PHP_8_0 || !isVariable(array)) {
      return null;
    }
    Expr dim = braced();
    return nodes.arrayDimFetch(start, in.lastEnd(), array, dim);
  }

  private Expr instanceMember(int start, Expr receiver, boolean mayCall) {
    boolean nullsafe = in.at(PhpToken.NULLSAFE_ARROW);
    in.advance();
    Node name =
        switch (in.kind()) {
          case IDENTIFIER -> grammar.names.identifier();
          case VARIABLE, DOLLAR -> simpleVariable();
          case OPEN_BRACE -> braced();
          default -> missing("T_STRING or T_VARIABLE or '{' or '$'");
        };
    if (!mayCall || !in.at(PhpToken.OPEN_PAREN)) {
      return nodes.propertyFetch(start, in.lastEnd(), receiver, name, nullsafe);
    }
    CallGrammar.ArgumentList list = grammar.calls.arguments();
    return nodes.methodCall(
        start, in.lastEnd(), receiver, name, nullsafe, list.args(), list.isFirstClassCallable());
  }

  private Expr staticMember(int start, Node classRef) {
    if (!in.expect(PhpToken.DOUBLE_COLON)) {
      return nodes.classConstFetch(start, in.lastEnd(), classRef, missing(null));
    }
    Node name;
    if (in.at(PhpToken.VARIABLE) && in.peek(1) == PhpToken.OPEN_PAREN) {
      name = simpleVariable();
    } else if (atSimpleVariable()) {
      int nameStart = in.start();
      name = staticPropertyName();
      if (!in.at(PhpToken.OPEN_PAREN)) {
        return nodes.staticPropertyFetch(start, in.lastEnd(), classRef, name);
      }
      name = nodes.variable(nameStart, in.lastEnd(), null, (Expr) name);
    } else {
      name =
          in.at(PhpToken.OPEN_BRACE)
              ? braced()
              : in.kind().isWord() ? grammar.names.memberName() : missing(null);
    }
    if (!in.at(PhpToken.OPEN_PAREN)) {
      return nodes.classConstFetch(start, in.lastEnd(), classRef, name);
    }
    CallGrammar.ArgumentList list = grammar.calls.arguments();
    return nodes.staticCall(
        start, in.lastEnd(), classRef, name, list.args(), list.isFirstClassCallable());
  }

  private Node staticPropertyName() {
    return in.accept(PhpToken.DOLLAR) ? variableName() : grammar.names.propertyName();
  }

  /** The class after {@code new} or {@code instanceof}: a chain without calls. */
  Node classReference() {
    int start = in.start();
    if (in.at(PhpToken.OPEN_PAREN)) {
      return parenthesized();
    }
    if (!atSimpleVariable() && !grammar.names.atClassName()) {
      return missing(null);
    }
    Node reference = atSimpleVariable() ? simpleVariable() : grammar.names.className();
    for (Node longer = classLink(start, reference);
        longer != null;
        longer = classLink(start, reference)) {
      reference = longer;
    }
    return reference;
  }

  private @Nullable Expr classLink(int start, Node left) {
    if (in.accept(PhpToken.DOUBLE_COLON)) {
      Node name = atSimpleVariable() ? staticPropertyName() : missing("T_VARIABLE or '$'");
      return nodes.staticPropertyFetch(start, in.lastEnd(), left, name);
    }
    if (!(left instanceof Expr expr)) {
      return null;
    }
    return switch (in.kind()) {
      case ARROW, NULLSAFE_ARROW -> instanceMember(start, expr, false);
      case OPEN_BRACKET -> offset(start, expr);
      case OPEN_BRACE -> curlyOffset(start, expr);
      default -> null;
    };
  }
}
