package dev.howdah.php.internal.grammar;

import dev.howdah.php.ast.Comment;
import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.NamespaceStmt;
import dev.howdah.php.ast.StaticVar;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.Variable;
import dev.howdah.php.internal.lexer.PhpToken;
import dev.howdah.php.internal.lexer.PhpTokens;
import dev.howdah.php.internal.text.PhpBytes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists of statements, and the statements that have no body. */
final class StatementGrammar extends GrammarPart {
  StatementGrammar(FileGrammar grammar) {
    super(grammar);
  }

  /** Statements in braces. */
  List<Stmt> block() {
    if (!in.expect(PhpToken.OPEN_BRACE)) {
      return List.of();
    }
    List<Stmt> body = new ArrayList<>();
    addUntilTerminator(body);
    while (!in.accept(PhpToken.CLOSE_BRACE)) {
      in.unexpected();
      if (in.at(PhpToken.EOF) || grammar.members.interruptsStatements()) {
        break;
      }
      skipStrayKeyword();
      addUntilTerminator(body);
    }
    return body;
  }

  /** Statements up to a token that ends or divides a body, which is left for the caller. */
  List<Stmt> untilTerminator() {
    List<Stmt> body = new ArrayList<>();
    addUntilTerminator(body);
    return body;
  }

  private void addUntilTerminator(List<Stmt> body) {
    while (!atTerminator()) {
      addStatement(body);
    }
    addTrailingComments(body);
  }

  boolean atTerminator() {
    return switch (in.kind()) {
      case EOF,
          CLOSE_BRACE,
          CASE,
          DEFAULT,
          ELSE,
          ELSEIF,
          ENDIF,
          ENDWHILE,
          ENDFOR,
          ENDFOREACH,
          ENDSWITCH,
          ENDDECLARE ->
          true;
      case PUBLIC, PROTECTED, PRIVATE, FINAL, ABSTRACT, ATTRIBUTE ->
          grammar.members.interruptsStatements();
      default -> false;
    };
  }

  /**
   * Skips a keyword such as {@code else} that belongs to no statement, with its condition or label.
   */
  void skipStrayKeyword() {
    boolean isLabel = in.at(PhpToken.CASE) || in.at(PhpToken.DEFAULT);
    in.advance();
    if (isLabel) {
      in.skipStatement();
    } else if (in.at(PhpToken.OPEN_PAREN)) {
      in.skipToken();
    }
  }

  void addTrailingComments(List<Stmt> body) {
    Comment last = grammar.preambles.lastComment();
    boolean isTaken =
        !body.isEmpty()
            && body.get(body.size() - 1) instanceof NamespaceStmt namespace
            && !namespace.isBraced();
    if (last != null && !isTaken) {
      body.add(nodes.nopStmt(last.end(), last.end(), grammar.preambles.docs()));
    }
  }

  /** Adds the next statement, if it makes a node. Always consumes a token. */
  void addStatement(List<Stmt> body) {
    grammar.nesting.enter();
    int first = in.index();
    Stmt statement = statement();
    if (in.index() == first) {
      in.unexpected();
      in.skipToken();
      in.skipStatement();
    } else if (statement != null) {
      body.add(statement);
    }
    grammar.nesting.leave();
  }

  private @Nullable Stmt statement() {
    int keyword = grammar.preambles.indexAfterAttributes();
    if (grammar.classes.startsAt(keyword)) {
      return grammar.classes.declaration();
    }
    if (startsFunction(keyword)) {
      return grammar.functions.declaration();
    }
    int start = in.start();
    List<DocComment> docs = grammar.preambles.docs();
    return switch (in.kind()) {
      case IF -> grammar.controlFlow.ifStatement(start, docs);
      case WHILE -> grammar.controlFlow.whileLoop(start, docs);
      case DO -> grammar.controlFlow.doWhileLoop(start, docs);
      case FOR -> grammar.controlFlow.forLoop(start, docs);
      case FOREACH -> grammar.controlFlow.foreachLoop(start, docs);
      case SWITCH -> grammar.controlFlow.switchStatement(start, docs);
      case TRY -> grammar.controlFlow.tryStatement(start, docs);
      case DECLARE -> grammar.controlFlow.declare(start, docs);
      case RETURN, BREAK, CONTINUE -> jump(start, docs);
      case ECHO, OPEN_TAG_WITH_ECHO -> echo(start, docs);
      case UNSET -> unset(start, docs);
      case GLOBAL -> global(start, docs);
      case GOTO -> gotoStatement(start, docs);
      case OPEN_BRACE -> blockStatement(start, docs);
      case SEMICOLON -> emptyStatement(start, docs);
      case INLINE_HTML -> inlineHtml(start, docs);
      case HALT_COMPILER -> nestedHaltCompiler();
      case STATIC ->
          in.peek(1) == PhpToken.VARIABLE
              ? staticVariables(start, docs)
              : expressionStatement(start, docs);
      case IDENTIFIER ->
          in.peek(1) == PhpToken.COLON ? label(start, docs) : expressionStatement(start, docs);
      default -> expressionStatement(start, docs);
    };
  }

  private boolean startsFunction(int index) {
    PhpTokens tokens = grammar.tokens;
    if (tokens.kind(index) != PhpToken.FUNCTION) {
      return false;
    }
    return switch (tokens.kind(
        tokens.kind(index + 1) == PhpToken.AMPERSAND ? index + 2 : index + 1)) {
      case IDENTIFIER, READONLY, EXIT, DIE, CLONE, FN -> true;
      default -> false;
    };
  }

  private @Nullable Stmt expressionStatement(int start, List<DocComment> docs) {
    int first = in.index();
    Expr expr = expression();
    if (in.index() == first) {
      return null;
    }
    if (!in.at(PhpToken.SEMICOLON)) {
      in.unexpected();
    }
    in.endStatement();
    return nodes.expressionStmt(start, in.lastEnd(), docs, expr);
  }

  private Stmt jump(int start, List<DocComment> docs) {
    PhpToken keyword = in.kind();
    in.advance();
    Expr operand = in.at(PhpToken.SEMICOLON) || atTerminator() ? null : expression();
    in.endStatement();
    return switch (keyword) {
      case RETURN -> nodes.returnStmt(start, in.lastEnd(), docs, operand);
      case BREAK -> nodes.breakStmt(start, in.lastEnd(), docs, operand);
      default -> nodes.continueStmt(start, in.lastEnd(), docs, operand);
    };
  }

  private Stmt echo(int start, List<DocComment> docs) {
    in.advance();
    List<Expr> exprs = grammar.expressions.list();
    in.endStatement();
    return nodes.echoStmt(start, in.lastEnd(), docs, exprs);
  }

  private Stmt unset(int start, List<DocComment> docs) {
    in.advance();
    int open = in.open(PhpToken.OPEN_PAREN);
    List<Expr> exprs = new ArrayList<>();
    do {
      exprs.add(grammar.accesses.variable());
    } while (nextItem(PhpToken.CLOSE_PAREN));
    in.close(open, PhpToken.CLOSE_PAREN);
    in.endStatement();
    return nodes.unsetStmt(start, in.lastEnd(), docs, exprs);
  }

  private Stmt global(int start, List<DocComment> docs) {
    in.advance();
    List<Variable> variables = new ArrayList<>();
    do {
      variables.add(grammar.accesses.simpleVariable());
    } while (nextItemStrictly());
    in.endStatement();
    return nodes.globalStmt(start, in.lastEnd(), docs, variables);
  }

  private Stmt staticVariables(int start, List<DocComment> docs) {
    in.advance();
    List<StaticVar> variables = new ArrayList<>();
    do {
      Variable variable = grammar.accesses.plainVariable();
      Expr defaultValue = initializer();
      variables.add(nodes.staticVar(variable.start(), in.lastEnd(), variable, defaultValue));
    } while (nextItemStrictly());
    in.endStatement();
    return nodes.staticStmt(start, in.lastEnd(), docs, variables);
  }

  private Stmt gotoStatement(int start, List<DocComment> docs) {
    in.advance();
    Identifier label = grammar.names.identifier();
    in.endStatement();
    return nodes.gotoStmt(start, in.lastEnd(), docs, label);
  }

  private Stmt label(int start, List<DocComment> docs) {
    Identifier label = grammar.names.identifier();
    in.advance();
    return nodes.labelStmt(start, in.lastEnd(), docs, label);
  }

  private Stmt blockStatement(int start, List<DocComment> docs) {
    List<Stmt> body = block();
    return nodes.blockStmt(start, in.lastEnd(), docs, body);
  }

  private @Nullable Stmt emptyStatement(int start, List<DocComment> docs) {
    in.advance();
    return docs.isEmpty() ? null : nodes.nopStmt(start, in.lastEnd(), docs);
  }

  private Stmt inlineHtml(int start, List<DocComment> docs) {
    in.advance();
    return nodes.inlineHtmlStmt(
        start, in.lastEnd(), docs, PhpBytes.decode(grammar.source, start, in.lastEnd()));
  }

  private Stmt nestedHaltCompiler() {
    rejectToken("__HALT_COMPILER() can only be used from the outermost scope");
    return grammar.topLevel.haltCompiler();
  }
}
