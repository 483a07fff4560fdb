package dev.howdah.php.internal.grammar;

import dev.howdah.php.ast.ConstItem;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.MethodDecl;
import dev.howdah.php.ast.Modifiers;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.PropertyHook;
import dev.howdah.php.ast.PropertyItem;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.TraitAdaptation;
import dev.howdah.php.ast.TypeHint;
import dev.howdah.php.internal.lexer.PhpToken;
import dev.howdah.php.internal.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The body of a class-like. */
final class MemberGrammar extends GrammarPart {
  private int openBodies;

  MemberGrammar(FileGrammar grammar) {
    super(grammar);
  }

  List<Stmt> body() {
    if (!in.expect(PhpToken.OPEN_BRACE)) {
      while (in.at(PhpToken.IDENTIFIER)
          || in.at(PhpToken.COMMA)
          || in.at(PhpToken.EXTENDS)
          || in.at(PhpToken.IMPLEMENTS)) {
        in.advance();
      }
      if (!in.accept(PhpToken.OPEN_BRACE) && !atMember()) {
        return List.of();
      }
    }
    openBodies++;
    List<Stmt> members = new ArrayList<>();
    while (!endsBody()) {
      Stmt member = member();
      if (member != null) {
        members.add(member);
      }
    }
    openBodies--;
    return members;
  }

  /**
   * A brace that more members follow was one too many, and the declaration of another class means
   * that one is missing.
   */
  private boolean endsBody() {
    if (in.accept(PhpToken.CLOSE_BRACE)) {
      if (openBodies > 1 || !in.kind().isVisibility()) {
        return true;
      }
      in.unexpected();
      return false;
    }
    int keyword = afterModifiers();
    PhpToken kind = grammar.tokens.kind(keyword);
    if (in.at(PhpToken.EOF)
        || ((kind == PhpToken.CLASS || kind == PhpToken.INTERFACE || kind == PhpToken.TRAIT)
            && grammar.tokens.kind(keyword + 1) == PhpToken.IDENTIFIER)) {
      in.unexpected("T_FUNCTION or T_CONST");
      return true;
    }
    return false;
  }

  /**
   * Whether a member starts here that cannot be a statement, which shows that a method was left
   * open.
   */
  boolean interruptsStatements() {
    if (openBodies == 0) {
      return false;
    }
    PhpToken first = grammar.tokens.kind(grammar.preambles.indexAfterAttributes());
    return first.isVisibility()
        || ((first == PhpToken.FINAL || first == PhpToken.ABSTRACT) && atMethod());
  }

  boolean atMethod() {
    return grammar.tokens.kind(afterModifiers()) == PhpToken.FUNCTION;
  }

  private int afterModifiers() {
    int index = grammar.preambles.indexAfterAttributes();
    while (PreambleGrammar.modifierOf(grammar.tokens.kind(index)) != null) {
      index++;
    }
    return index;
  }

  private boolean atMember() {
    return switch (in.kind()) {
      case FUNCTION, CONST, USE, CASE, VAR, ATTRIBUTE -> true;
      default -> PreambleGrammar.modifierOf(in.kind()) != null;
    };
  }

  private @Nullable Stmt member() {
    if (!atMember()) {
      return skipToMember();
    }
    in.recovered();
    Preamble preamble = grammar.preambles.preamble();
    if (in.at(PhpToken.USE) && preamble.attributes().isEmpty()) {
      return traitUse(preamble);
    }
    if (in.at(PhpToken.CASE)) {
      return enumCase(preamble);
    }
    if (in.accept(PhpToken.VAR)) {
      return property(preamble, Modifiers.NONE);
    }
    Modifiers modifiers = grammar.preambles.modifiers("class member");
    if (in.at(PhpToken.FUNCTION)) {
      return checked(grammar.functions.method(preamble, modifiers));
    }
    if (in.at(PhpToken.CONST)) {
      return constants(preamble, modifiers);
    }
    return modifiers.isEmpty() ? skipToMember() : property(preamble, modifiers);
  }

  /**
   * Statements that spilled out of a method can hold the keywords of members, but seldom first in a
   * line.
   */
  private @Nullable Stmt skipToMember() {
    in.unexpected("T_FUNCTION or T_CONST");
    while (!in.at(PhpToken.EOF) && !in.at(PhpToken.CLOSE_BRACE)) {
      in.skipToken();
      if (in.kind().isVisibility()
          || (atMember()
              && in.startsLine()
              && in.peek(1) != PhpToken.DOUBLE_COLON
              && !in.at(PhpToken.CASE))) {
        break;
      }
    }
    return null;
  }

  private MethodDecl checked(MethodDecl method) {
    if (method.modifiers().isReadOnly()) {
      reject("Cannot use 'readonly' as method modifier", method.name());
    }
    if (method.modifiers().isStatic()) {
      String name = method.name().name();
      String role =
          Ascii.equalsLower(name, "__construct")
              ? "Constructor"
              : Ascii.equalsLower(name, "__destruct")
                  ? "Destructor"
                  : Ascii.equalsLower(name, "__clone") ? "Clone method" : null;
      if (role != null) {
        reject(role + " " + name + "() cannot be static", method.name());
      }
    }
    return method;
  }

  private @Nullable Stmt property(Preamble preamble, Modifiers modifiers) {
    TypeHint type = grammar.types.optional();
    if (!in.at(PhpToken.VARIABLE)) {
      in.unexpected(PhpToken.VARIABLE.label());
      return null;
    }
    List<PropertyItem> items = new ArrayList<>(1);
    do {
      Identifier name = grammar.names.propertyName();
      Expr defaultValue = initializer();
      items.add(nodes.propertyItem(name.start(), in.lastEnd(), name, defaultValue));
    } while (nextItemStrictly());
    boolean hooked = in.at(PhpToken.OPEN_BRACE);
    if (hooked && items.size() > 1) {
      rejectToken("Cannot use hooks when declaring multiple properties");
    }
    List<PropertyHook> hooks = grammar.functions.hooks();
    if (!hooked) {
      in.endStatement();
    }
    return nodes.propertyDecl(
        preamble.start(),
        in.lastEnd(),
        preamble.docs(),
        preamble.attributes(),
        modifiers,
        type,
        items,
        hooks);
  }

  private Stmt constants(Preamble preamble, Modifiers modifiers) {
    String illegal =
        modifiers.isStatic()
            ? "static"
            : modifiers.isAbstract() ? "abstract" : modifiers.isReadOnly() ? "readonly" : null;
    if (illegal != null) {
      rejectToken("Cannot use '" + illegal + "' as constant modifier");
    }
    in.advance();
    TypeHint type =
        in.peek(1) == PhpToken.ASSIGN || in.peek(1) == PhpToken.SEMICOLON
            ? null
            : grammar.types.optional();
    List<ConstItem> items = new ArrayList<>(1);
    do {
      Identifier name = grammar.names.memberName();
      Expr value = in.expect(PhpToken.ASSIGN) ? expression() : missing(null);
      items.add(nodes.constItem(name.start(), in.lastEnd(), name, name.name(), value));
    } while (nextItemStrictly());
    in.endStatement();
    return nodes.classConstDecl(
        preamble.start(),
        in.lastEnd(),
        preamble.docs(),
        preamble.attributes(),
        modifiers,
        type,
        items);
  }

  private Stmt enumCase(Preamble preamble) {
    in.advance();
    Identifier name = grammar.names.memberName();
    Expr value = initializer();
    in.endStatement();
    return nodes.enumCaseDecl(
        preamble.start(), in.lastEnd(), preamble.docs(), preamble.attributes(), name, value);
  }

  private Stmt traitUse(Preamble preamble) {
    in.advance();
    List<Name> traits = grammar.names.classNames();
    List<TraitAdaptation> adaptations = new ArrayList<>();
    if (in.at(PhpToken.OPEN_BRACE)) {
      int open = in.advance();
      while (in.kind().isName() || (in.kind().isWord() && in.peek(1) == PhpToken.AS)) {
        adaptations.add(adaptation());
      }
      in.close(open, PhpToken.CLOSE_BRACE);
    } else {
      in.endStatement();
    }
    return nodes.traitUseDecl(preamble.start(), in.lastEnd(), preamble.docs(), traits, adaptations);
  }

  private TraitAdaptation adaptation() {
    int start = in.start();
    Name trait = null;
    if (in.peek(1) == PhpToken.DOUBLE_COLON || !in.kind().isWord()) {
      trait = grammar.names.className();
      in.expect(PhpToken.DOUBLE_COLON);
    }
    Identifier method = grammar.names.memberName();
    if (trait != null && in.accept(PhpToken.INSTEADOF)) {
      List<Name> insteadOf = grammar.names.classNames();
      in.endStatement();
      return nodes.traitPrecedence(start, in.lastEnd(), trait, method, insteadOf);
    }
    in.expect(PhpToken.AS);
    Modifiers modifier = PreambleGrammar.modifierOf(in.kind());
    if (modifier != null) {
      in.advance();
    }
    Identifier alias =
        modifier != null && in.at(PhpToken.SEMICOLON) ? null : grammar.names.memberName();
    in.endStatement();
    return nodes.traitAlias(
        start, in.lastEnd(), trait, method, modifier == null ? Modifiers.NONE : modifier, alias);
  }
}
