package dev.howdah.php.internal.grammar;

import dev.howdah.php.ast.ClosureUse;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FunctionDecl;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.MethodDecl;
import dev.howdah.php.ast.Modifiers;
import dev.howdah.php.ast.Param;
import dev.howdah.php.ast.PropertyHook;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.TypeHint;
import dev.howdah.php.ast.Variable;
import dev.howdah.php.internal.lexer.PhpToken;
import dev.howdah.php.internal.text.Ascii;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Everything that has parameters and a body: functions, closures, methods and property hooks. */
final class FunctionGrammar extends GrammarPart {
  /** What has been seen in one body, leaving nested functions aside. */
  private static final class Body {
    boolean yields;
    boolean usesFuncGetArgs;
  }

  private final Deque<Body> bodies = new ArrayDeque<>();

  FunctionGrammar(FileGrammar grammar) {
    super(grammar);
    bodies.push(new Body());
  }

  void noteYield() {
    bodies.element().yields = true;
  }

  void noteFuncGetArgs() {
    bodies.element().usesFuncGetArgs = true;
  }

  FunctionDecl declaration() {
    Preamble preamble = grammar.preambles.preamble();
    in.expect(PhpToken.FUNCTION);
    boolean byRef = in.accept(PhpToken.AMPERSAND);
    Identifier name = grammar.names.memberName();
    String qualifiedName = grammar.names.qualify(name);
    bodies.push(new Body());
    List<Param> params = params();
    TypeHint returnType = grammar.types.afterColon();
    List<Stmt> statements = grammar.statements.block();
    Body body = bodies.pop();
    FunctionDecl function =
        nodes.functionDecl(
            preamble.start(),
            in.lastEnd(),
            preamble.docs(),
            preamble.attributes(),
            byRef,
            name,
            qualifiedName,
            params,
            returnType,
            statements,
            body.yields,
            body.usesFuncGetArgs);
    grammar.inventory.functions.add(function);
    return function;
  }

  MethodDecl method(Preamble preamble, Modifiers modifiers) {
    in.advance();
    boolean byRef = in.accept(PhpToken.AMPERSAND);
    boolean nameIsMissing = in.startsLine() && in.peek(1) != PhpToken.OPEN_PAREN;
    Identifier name = nameIsMissing ? grammar.names.identifier() : grammar.names.memberName();
    bodies.push(new Body());
    List<Param> params = params();
    TypeHint returnType = grammar.types.afterColon();
    if (!in.at(PhpToken.SEMICOLON) && !in.at(PhpToken.OPEN_BRACE)) {
      in.unexpected("';' or '{'");
    }
    List<Stmt> statements = in.accept(PhpToken.SEMICOLON) ? null : grammar.statements.block();
    Body body = bodies.pop();
    return nodes.methodDecl(
        preamble.start(),
        in.lastEnd(),
        preamble.docs(),
        preamble.attributes(),
        modifiers,
        byRef,
        name,
        params,
        returnType,
        statements,
        body.yields,
        body.usesFuncGetArgs);
  }

  /** A closure or an arrow function. */
  Expr closure() {
    Preamble preamble = grammar.preambles.preamble();
    boolean isStatic = in.accept(PhpToken.STATIC);
    boolean isArrow = in.accept(PhpToken.FN);
    if (!isArrow && !in.accept(PhpToken.FUNCTION)) {
      return missing("T_FUNCTION or T_FN or T_STATIC or T_ATTRIBUTE");
    }
    boolean byRef = in.accept(PhpToken.AMPERSAND);
    bodies.push(new Body());
    List<Param> params = params();
    List<ClosureUse> uses = !isArrow && in.accept(PhpToken.USE) ? uses() : List.of();
    TypeHint returnType = grammar.types.afterColon();
    if (isArrow) {
      Expr expr = in.expect(PhpToken.DOUBLE_ARROW) ? expression() : missing(null);
      Body body = bodies.pop();
      return nodes.arrowFunction(
          preamble.start(),
          in.lastEnd(),
          preamble.doc(),
          preamble.attributes(),
          isStatic,
          byRef,
          params,
          returnType,
          expr,
          body.yields,
          body.usesFuncGetArgs);
    }
    List<Stmt> statements = grammar.statements.block();
    Body body = bodies.pop();
    return nodes.closureExpr(
        preamble.start(),
        in.lastEnd(),
        preamble.doc(),
        preamble.attributes(),
        isStatic,
        byRef,
        params,
        uses,
        returnType,
        statements,
        body.yields,
        body.usesFuncGetArgs);
  }

  private List<ClosureUse> uses() {
    int open = in.open(PhpToken.OPEN_PAREN);
    List<ClosureUse> uses = new ArrayList<>();
    do {
      int start = in.start();
      boolean byRef = in.accept(PhpToken.AMPERSAND);
      Variable variable = grammar.accesses.plainVariable();
      uses.add(nodes.closureUse(Math.min(start, variable.start()), in.lastEnd(), variable, byRef));
    } while (nextItem(PhpToken.CLOSE_PAREN));
    in.close(open, PhpToken.CLOSE_PAREN);
    return uses;
  }

  private List<Param> params() {
    int open = in.open(PhpToken.OPEN_PAREN);
    if (open < 0 || in.accept(PhpToken.CLOSE_PAREN)) {
      return List.of();
    }
    if (grammar.tokens.closer(open) == 0 && grammar.members.atMethod()) {
      in.unexpected(PhpToken.VARIABLE.label());
      return List.of();
    }
    List<Param> params = new ArrayList<>(4);
    do {
      params.add(param(grammar.tokens.closer(open) != 0));
    } while (nextItem(PhpToken.CLOSE_PAREN));
    in.close(open, PhpToken.CLOSE_PAREN);
    return params;
  }

  /** In a list that is never closed, a brace starts the function's body and not hooks. */
  private Param param(boolean listIsClosed) {
    Preamble preamble = grammar.preambles.preamble();
    if (in.at(PhpToken.STATIC) || in.at(PhpToken.ABSTRACT)) {
      in.unexpected(PhpToken.VARIABLE.label());
    }
    Modifiers modifiers = grammar.preambles.modifiers("class member");
    TypeHint type = grammar.types.optional();
    boolean byRef = in.accept(PhpToken.AMPERSAND);
    boolean variadic = in.accept(PhpToken.ELLIPSIS);
    Variable variable = grammar.accesses.plainVariable();
    Expr defaultValue = initializer();
    List<PropertyHook> hooks = listIsClosed ? hooks() : List.of();
    if (variadic && defaultValue != null) {
      reject("Variadic parameter cannot have a default value", defaultValue);
    }

    return nodes.param(
        Math.min(preamble.start(), variable.start()),
        in.lastEnd(),
        preamble.doc(),
        preamble.attributes(),
        modifiers,
        type,
        byRef,
        variadic,
        variable,
        defaultValue,
        hooks);
  }

  /** The hooks of a property, if it has any. */
  List<PropertyHook> hooks() {
    if (!in.at(PhpToken.OPEN_BRACE)) {
      return List.of();
    }
    if (in.peek(1) == PhpToken.CLOSE_BRACE) {
      rejectToken("Property hook list cannot be empty");
    }
    grammar.nesting.enter();
    int open = in.advance();
    List<PropertyHook> hooks = new ArrayList<>(2);
    while (atHook()) {
      hooks.add(hook());
    }
    in.close(open, PhpToken.CLOSE_BRACE);
    grammar.nesting.leave();
    return hooks;
  }

  private boolean atHook() {
    return in.at(PhpToken.IDENTIFIER)
        || in.at(PhpToken.ATTRIBUTE)
        || in.at(PhpToken.AMPERSAND)
        || (PreambleGrammar.modifierOf(in.kind()) != null && !grammar.members.atMethod());
  }

  private PropertyHook hook() {
    Preamble preamble = grammar.preambles.preamble();
    if (!in.at(PhpToken.FINAL)
        && in.kind().isWord()
        && PreambleGrammar.modifierOf(in.kind()) != null) {
      rejectToken("Cannot use the " + Ascii.toLower(in.word()) + " modifier on a property hook");
    }
    Modifiers modifiers = grammar.preambles.modifiers("class member");
    boolean byRef = in.accept(PhpToken.AMPERSAND);
    Identifier name = hookName();
    bodies.push(new Body());
    List<Param> params = in.at(PhpToken.OPEN_PAREN) ? params() : List.of();
    List<Stmt> statements = in.at(PhpToken.OPEN_BRACE) ? grammar.statements.block() : null;
    Expr expr = statements == null && in.accept(PhpToken.DOUBLE_ARROW) ? expression() : null;
    if (statements == null) {
      in.endStatement();
    }
    Body body = bodies.pop();
    return nodes.propertyHook(
        preamble.start(),
        in.lastEnd(),
        preamble.doc(),
        preamble.attributes(),
        modifiers,
        byRef,
        name,
        params,
        statements,
        expr,
        body.yields,
        body.usesFuncGetArgs);
  }

  private Identifier hookName() {
    Identifier name = grammar.names.identifier();
    boolean isGet = Ascii.equalsLower(name.name(), "get");
    if (isGet && in.at(PhpToken.OPEN_PAREN)) {
      rejectToken("get hook must not have a parameter list");
    } else if (!isGet && !name.name().isEmpty() && !Ascii.equalsLower(name.name(), "set")) {
      reject("Unknown hook \"" + name.name() + "\", expected \"get\" or \"set\"", name);
    }
    return name;
  }
}
