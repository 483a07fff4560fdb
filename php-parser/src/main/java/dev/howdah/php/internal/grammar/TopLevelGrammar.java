package dev.howdah.php.internal.grammar;

import dev.howdah.php.ast.ConstItem;
import dev.howdah.php.ast.ConstStmt;
import dev.howdah.php.ast.DeclareStmt;
import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.HaltCompilerStmt;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.InlineHtmlStmt;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.NamespaceStmt;
import dev.howdah.php.ast.NopStmt;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.UseItem;
import dev.howdah.php.ast.UseKind;
import dev.howdah.php.internal.lexer.PhpToken;
import java.util.ArrayList;
import java.util.List;

/** The file, its namespaces, and the statements that may only stand directly in them. */
final class TopLevelGrammar extends GrammarPart {
  /** What ends a run of top-level statements, besides the end of the file. */
  private enum Until {
    END_OF_FILE,
    NEXT_NAMESPACE,
    CLOSING_BRACE
  }

  TopLevelGrammar(FileGrammar grammar) {
    super(grammar);
  }

  List<Stmt> file() {
    List<Stmt> statements = statements(Until.END_OF_FILE);
    checkNamespaces(statements);
    return statements;
  }

  private List<Stmt> statements(Until until) {
    List<Stmt> body = new ArrayList<>();
    while (!in.at(PhpToken.EOF) && !(until == Until.CLOSING_BRACE && in.at(PhpToken.CLOSE_BRACE))) {
      if (until == Until.NEXT_NAMESPACE && in.at(PhpToken.NAMESPACE)) {
        return body;
      }
      if (until == Until.CLOSING_BRACE && in.at(PhpToken.NAMESPACE)) {
        rejectToken("Namespace declarations cannot be nested");
      }
      addStatement(body);
    }
    grammar.statements.addTrailingComments(body);
    return body;
  }

  private void addStatement(List<Stmt> body) {
    if (in.at(PhpToken.NAMESPACE)) {
      body.add(namespace());
    } else if (in.at(PhpToken.USE)) {
      body.add(use());
    } else if (in.at(PhpToken.HALT_COMPILER)) {
      body.add(haltCompiler());
    } else if (grammar.tokens.kind(grammar.preambles.indexAfterAttributes()) == PhpToken.CONST) {
      body.add(constants());
    } else if (grammar.statements.atTerminator()) {
      in.unexpected(PhpToken.EOF.label());
      grammar.statements.skipStrayKeyword();
    } else {
      grammar.statements.addStatement(body);
    }
  }

  private Stmt namespace() {
    grammar.nesting.enter();
    int start = in.start();
    List<DocComment> docs = grammar.preambles.docs();
    in.advance();
    if (in.at(PhpToken.FULLY_QUALIFIED_NAME) || in.at(PhpToken.RELATIVE_NAME)) {
      in.unexpected(PhpToken.OPEN_BRACE.label());
    }
    Name name = in.at(PhpToken.OPEN_BRACE) ? null : grammar.names.absoluteName("");
    grammar.imports.enterNamespace(name == null ? "" : name.resolved());
    boolean braced = in.accept(PhpToken.OPEN_BRACE);
    if (!braced) {
      in.endStatement();
    }
    List<Stmt> body = statements(braced ? Until.CLOSING_BRACE : Until.NEXT_NAMESPACE);
    if (braced && !in.accept(PhpToken.CLOSE_BRACE)) {
      in.unexpected();
    }
    grammar.nesting.leave();
    return nodes.namespaceStmt(
        start,
        endFrom(body.isEmpty() ? start : body.get(body.size() - 1).end()),
        docs,
        name,
        body,
        braced);
  }

  private void checkNamespaces(List<Stmt> statements) {
    NamespaceStmt first = null;
    Stmt outside = null;
    for (Stmt statement : statements) {
      if (statement instanceof NamespaceStmt namespace) {
        if (first == null && outside != null) {
          reject(
              "Namespace declaration statement has to be the very first statement in the script",
              namespace);
          return;
        }
        if (first != null && first.isBraced() != namespace.isBraced()) {
          reject(
              "Cannot mix bracketed namespace declarations with unbracketed namespace declarations",
              namespace);
          return;
        }
        first = first == null ? namespace : first;
      } else if (outside == null && !mayStandOutsideNamespaces(statement, first == null)) {
        outside = statement;
      }
    }
    if (first != null && outside != null) {
      reject("No code may exist outside of namespace {}", outside);
    }
  }

  private static boolean mayStandOutsideNamespaces(Stmt statement, boolean beforeFirst) {
    return statement instanceof NopStmt
        || statement instanceof HaltCompilerStmt
        || (beforeFirst && statement instanceof DeclareStmt)
        || (statement instanceof InlineHtmlStmt html
            && html.start() == 0
            && (html.text().startsWith("#!") || html.text().equals("\uFEFF")));
  }

  private Stmt use() {
    int start = in.start();
    List<DocComment> docs = grammar.preambles.docs();
    in.advance();
    UseKind kind = useKind(UseKind.CLASS);
    List<UseItem> items = new ArrayList<>(1);
    boolean isGroup = in.kind().isName() && in.peek(1) == PhpToken.BACKSLASH;
    if (isGroup) {
      addGroup(kind, items);
    } else {
      do {
        addItem(kind, "", items);
      } while (nextItemStrictly());
    }
    in.endStatement();
    return nodes.useStmt(start, in.lastEnd(), docs, items, isGroup);
  }

  private UseKind useKind(UseKind otherwise) {
    return in.accept(PhpToken.FUNCTION)
        ? UseKind.FUNCTION
        : in.accept(PhpToken.CONST) ? UseKind.CONSTANT : otherwise;
  }

  private void addGroup(UseKind kind, List<UseItem> items) {
    String prefix = in.takeWord();
    prefix = (prefix.startsWith("\\") ? prefix.substring(1) : prefix) + '\\';
    in.advance();
    int open = in.open(PhpToken.OPEN_BRACE);
    if (open < 0) {
      return;
    }
    do {
      if (in.at(PhpToken.FULLY_QUALIFIED_NAME)) {
        in.unexpected("T_STRING or T_FUNCTION or T_CONST or T_NAME_QUALIFIED");
      }
      addItem(kind == UseKind.CLASS ? useKind(kind) : kind, prefix, items);
    } while (nextItem(PhpToken.CLOSE_BRACE));
    in.close(open, PhpToken.CLOSE_BRACE);
  }

  private void addItem(UseKind kind, String prefix, List<UseItem> items) {
    if (!in.kind().isName()) {
      in.unexpected();
      return;
    }
    Name name = grammar.names.absoluteName(prefix);
    Identifier alias = in.accept(PhpToken.AS) ? grammar.names.identifier() : null;
    String target = name.resolved();
    if (alias != null && NameGrammar.isSpecialClassName(alias.name())) {
      reject(
          "Cannot use "
              + target
              + " as "
              + alias.name()
              + " because '"
              + alias.name()
              + "' is a special class name",
          alias);
    }
    grammar.imports.add(
        kind,
        alias != null ? alias.name() : target.substring(target.lastIndexOf('\\') + 1),
        target);
    items.add(nodes.useItem(name.start(), in.lastEnd(), kind, name, alias));
  }

  private Stmt constants() {
    Preamble preamble = grammar.preambles.preamble();
    in.expect(PhpToken.CONST);
    List<ConstItem> items = new ArrayList<>(1);
    do {
      Identifier name = grammar.names.identifier();
      Expr value = in.expect(PhpToken.ASSIGN) ? expression() : missing(null);
      items.add(
          nodes.constItem(name.start(), in.lastEnd(), name, grammar.names.qualify(name), value));
    } while (nextItemStrictly());
    in.endStatement();
    ConstStmt statement =
        nodes.constStmt(
            preamble.start(), in.lastEnd(), preamble.docs(), preamble.attributes(), items);
    if (items.size() > 1 && !preamble.attributes().isEmpty()) {
      reject("Cannot use attributes on multiple constants at once", statement);
    }
    grammar.inventory.constants.add(statement);
    return statement;
  }

  Stmt haltCompiler() {
    int start = in.start();
    List<DocComment> docs = grammar.preambles.docs();
    in.advance();
    in.close(in.open(PhpToken.OPEN_PAREN), PhpToken.CLOSE_PAREN);
    in.endStatement();
    return nodes.haltCompilerStmt(start, in.lastEnd(), docs);
  }
}
