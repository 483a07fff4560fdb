package dev.howdah.php.internal.grammar;

import dev.howdah.php.ast.CatchClause;
import dev.howdah.php.ast.DeclareItem;
import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.ElseClause;
import dev.howdah.php.ast.ElseIfClause;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FinallyClause;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.IntLiteral;
import dev.howdah.php.ast.ListExpr;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.SwitchCase;
import dev.howdah.php.ast.Variable;
import dev.howdah.php.internal.lexer.PhpToken;
import dev.howdah.php.internal.text.Ascii;
import java.util.ArrayList;
import java.util.List;

/** The statements that have bodies, in braces or in the alternative syntax. */
final class ControlFlowGrammar extends GrammarPart {
  ControlFlowGrammar(FileGrammar grammar) {
    super(grammar);
  }

  Stmt ifStatement(int start, List<DocComment> docs) {
    Expr condition = conditionAfterKeyword();
    boolean alternative = in.at(PhpToken.COLON);
    List<Stmt> body = branch(alternative);
    List<ElseIfClause> elseIfs = new ArrayList<>(0);
    while (in.at(PhpToken.ELSEIF) && continuesIf(alternative)) {
      int clauseStart = in.start();
      Expr clauseCondition = conditionAfterKeyword();
      List<Stmt> clauseBody = branch(alternative);
      elseIfs.add(nodes.elseIfClause(clauseStart, endOf(clauseBody), clauseCondition, clauseBody));
    }
    ElseClause elseClause =
        in.at(PhpToken.ELSE) && continuesIf(alternative) ? elseClause(alternative) : null;
    if (alternative) {
      endAlternative(PhpToken.ENDIF);
    }
    return nodes.ifStmt(start, in.lastEnd(), docs, condition, body, elseIfs, elseClause);
  }

  /**
   * A clause with a colon cannot belong to an {@code if} with braces, so it is left to an outer
   * one.
   */
  private boolean continuesIf(boolean alternative) {
    int beforeBody = in.at(PhpToken.ELSE) ? in.index() : grammar.tokens.closer(in.index() + 1);
    return alternative || grammar.tokens.kind(beforeBody + 1) != PhpToken.COLON;
  }

  private ElseClause elseClause(boolean alternative) {
    int start = in.start();
    in.advance();
    List<Stmt> body = branch(alternative);
    return nodes.elseClause(start, endOf(body), body);
  }

  private List<Stmt> branch(boolean alternative) {
    if (!alternative) {
      return body();
    }
    in.expect(PhpToken.COLON);
    return grammar.statements.untilTerminator();
  }

  /** A body that no token closes can end in comments, which come after its last token. */
  private int endOf(List<Stmt> body) {
    return body.isEmpty() ? in.lastEnd() : endFrom(body.get(body.size() - 1).end());
  }

  Stmt whileLoop(int start, List<DocComment> docs) {
    Expr condition = conditionAfterKeyword();
    List<Stmt> body = bodyOrAlternative(PhpToken.ENDWHILE);
    return nodes.whileStmt(start, in.lastEnd(), docs, condition, body);
  }

  Stmt doWhileLoop(int start, List<DocComment> docs) {
    in.advance();
    List<Stmt> body = body();
    Expr condition = in.expect(PhpToken.WHILE) ? parenthesized() : missing(null);
    in.endStatement();
    return nodes.doWhileStmt(start, in.lastEnd(), docs, body, condition);
  }

  Stmt forLoop(int start, List<DocComment> docs) {
    in.advance();
    int open = in.open(PhpToken.OPEN_PAREN);
    List<Expr> init = forClause(PhpToken.SEMICOLON);
    List<Expr> conditions =
        in.expect(PhpToken.SEMICOLON) ? forClause(PhpToken.SEMICOLON) : List.of();
    List<Expr> steps = in.expect(PhpToken.SEMICOLON) ? forClause(PhpToken.CLOSE_PAREN) : List.of();
    in.close(open, PhpToken.CLOSE_PAREN);
    List<Stmt> body = bodyOrAlternative(PhpToken.ENDFOR);
    return nodes.forStmt(start, in.lastEnd(), docs, init, conditions, steps, body);
  }

  private List<Expr> forClause(PhpToken end) {
    return in.at(end) ? List.of() : grammar.expressions.list();
  }

  Stmt foreachLoop(int start, List<DocComment> docs) {
    in.advance();
    int open = in.open(PhpToken.OPEN_PAREN);
    Expr subject = expression();
    in.expect(PhpToken.AS);
    Expr key = null;
    boolean byRef = in.accept(PhpToken.AMPERSAND);
    Expr value = foreachTarget(byRef);
    if (!byRef && !(value instanceof ListExpr) && in.accept(PhpToken.DOUBLE_ARROW)) {
      key = value;
      byRef = in.accept(PhpToken.AMPERSAND);
      value = foreachTarget(byRef);
    }
    in.close(open, PhpToken.CLOSE_PAREN);
    List<Stmt> body = bodyOrAlternative(PhpToken.ENDFOREACH);
    return nodes.foreachStmt(start, in.lastEnd(), docs, subject, key, value, byRef, body);
  }

  private Expr foreachTarget(boolean byRef) {
    return !byRef && grammar.arrays.atList() ? grammar.arrays.list() : grammar.accesses.variable();
  }

  Stmt switchStatement(int start, List<DocComment> docs) {
    Expr subject = conditionAfterKeyword();
    boolean alternative = in.accept(PhpToken.COLON);
    List<SwitchCase> cases = new ArrayList<>();
    int open = alternative ? -1 : in.open(PhpToken.OPEN_BRACE);
    in.accept(PhpToken.SEMICOLON);
    while (in.at(PhpToken.CASE) || in.at(PhpToken.DEFAULT)) {
      cases.add(switchCase());
    }
    if (alternative) {
      endAlternative(PhpToken.ENDSWITCH);
    } else if (grammar.members.interruptsStatements()) {
      in.unexpected();
    } else if (open >= 0 || !cases.isEmpty()) {
      in.close(open, PhpToken.CLOSE_BRACE);
    }
    return nodes.switchStmt(start, in.lastEnd(), docs, subject, cases);
  }

  private SwitchCase switchCase() {
    int start = in.start();
    boolean isDefault = in.at(PhpToken.DEFAULT);
    in.advance();
    Expr condition = isDefault ? null : expression();
    if (!in.accept(PhpToken.COLON) && !in.accept(PhpToken.SEMICOLON)) {
      in.unexpected("':' or ';'");
    }
    List<Stmt> body = grammar.statements.untilTerminator();
    return nodes.switchCase(start, endOf(body), condition, body);
  }

  Stmt tryStatement(int start, List<DocComment> docs) {
    in.advance();
    List<Stmt> body = grammar.statements.block();
    boolean isComplete = grammar.tokens.kind(in.index() - 1) == PhpToken.CLOSE_BRACE;
    List<CatchClause> catches = new ArrayList<>();
    while (in.at(PhpToken.CATCH)) {
      catches.add(catchClause());
    }
    FinallyClause finallyClause = in.at(PhpToken.FINALLY) ? finallyClause() : null;
    Stmt statement = nodes.tryStmt(start, in.lastEnd(), docs, body, catches, finallyClause);
    if (isComplete && catches.isEmpty() && finallyClause == null) {
      reject("Cannot use try without catch or finally", statement);
    }
    return statement;
  }

  private CatchClause catchClause() {
    int start = in.start();
    in.advance();
    int open = in.open(PhpToken.OPEN_PAREN);
    List<Name> types = new ArrayList<>();
    do {
      types.add(grammar.names.className());
    } while (in.accept(PhpToken.BAR));
    Variable variable = in.at(PhpToken.VARIABLE) ? grammar.accesses.plainVariable() : null;
    in.close(open, PhpToken.CLOSE_PAREN);
    List<Stmt> body = grammar.statements.block();
    return nodes.catchClause(start, in.lastEnd(), types, variable, body);
  }

  private FinallyClause finallyClause() {
    int start = in.start();
    in.advance();
    List<Stmt> body = grammar.statements.block();
    return nodes.finallyClause(start, in.lastEnd(), body);
  }

  Stmt declare(int start, List<DocComment> docs) {
    in.advance();
    int open = in.open(PhpToken.OPEN_PAREN);
    List<DeclareItem> items = new ArrayList<>();
    do {
      items.add(directive());
    } while (nextItemStrictly());
    in.close(open, PhpToken.CLOSE_PAREN);
    List<Stmt> body = in.accept(PhpToken.SEMICOLON) ? null : bodyOrAlternative(PhpToken.ENDDECLARE);
    return nodes.declareStmt(start, in.lastEnd(), docs, items, body);
  }

  private DeclareItem directive() {
    Identifier name = grammar.names.identifier();
    Expr value = in.expect(PhpToken.ASSIGN) ? expression() : missing(null);
    if (Ascii.equalsLower(name.name(), "strict_types") && value instanceof IntLiteral flag) {
      grammar.inventory.strictTypes = flag.value() == 1;
    }
    return nodes.declareItem(name.start(), in.lastEnd(), name, value);
  }

  private Expr conditionAfterKeyword() {
    in.advance();
    return parenthesized();
  }

  private List<Stmt> body() {
    if (in.at(PhpToken.OPEN_BRACE)) {
      return grammar.statements.block();
    }
    List<Stmt> body = new ArrayList<>(1);
    if (grammar.statements.atTerminator()) {
      in.unexpected();
    } else {
      grammar.statements.addStatement(body);
    }
    return body;
  }

  private List<Stmt> bodyOrAlternative(PhpToken endKeyword) {
    if (!in.accept(PhpToken.COLON)) {
      return body();
    }
    List<Stmt> body = grammar.statements.untilTerminator();
    endAlternative(endKeyword);
    return body;
  }

  private void endAlternative(PhpToken endKeyword) {
    if (in.expect(endKeyword)) {
      in.endStatement();
    }
  }
}
