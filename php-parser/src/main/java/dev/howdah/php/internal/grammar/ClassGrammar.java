package dev.howdah.php.internal.grammar;

import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.ClassKind;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.Modifiers;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.New;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.TypeHint;
import dev.howdah.php.internal.lexer.PhpToken;
import dev.howdah.php.internal.lexer.PhpTokens;
import dev.howdah.php.internal.text.Ascii;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The headers of classes, interfaces, traits and enums. */
final class ClassGrammar extends GrammarPart {
  ClassGrammar(FileGrammar grammar) {
    super(grammar);
  }

  /** Whether the declaration of a class-like starts at the token with this index. */
  boolean startsAt(int index) {
    PhpTokens tokens = grammar.tokens;
    return switch (tokens.kind(index)) {
      case CLASS, INTERFACE, TRAIT, ABSTRACT, FINAL -> true;
      case READONLY -> tokens.kind(index + 1) != PhpToken.OPEN_PAREN;
      case IDENTIFIER ->
          tokens.kind(index + 1) == PhpToken.IDENTIFIER
              && Ascii.equalsLower(tokens.word(index), "enum");
      default -> false;
    };
  }

  /** Null when the keyword or the name is missing, since nothing could refer to it. */
  @Nullable ClassDecl declaration() {
    Preamble preamble = grammar.preambles.preamble();
    Modifiers modifiers = modifiers();
    ClassKind kind =
        switch (in.kind()) {
          case INTERFACE -> ClassKind.INTERFACE;
          case TRAIT -> ClassKind.TRAIT;
          case IDENTIFIER -> ClassKind.ENUM;
          default -> ClassKind.CLASS;
        };
    if (!in.at(PhpToken.CLASS) && (kind == ClassKind.CLASS || !modifiers.isEmpty())) {
      return skipDeclaration("T_ABSTRACT or T_FINAL or T_READONLY or T_CLASS");
    }
    in.advance();
    if (!in.at(PhpToken.IDENTIFIER)) {
      return skipDeclaration(PhpToken.IDENTIFIER.label());
    }
    Identifier name = grammar.names.identifier();
    if (NameGrammar.isSpecialClassName(name.name())) {
      rejectReserved(name, name.name(), "class");
    }
    return rest(preamble, modifiers, kind, name);
  }

  private @Nullable ClassDecl skipDeclaration(String expected) {
    in.unexpected(expected);
    in.skipStatement();
    if (in.at(PhpToken.OPEN_BRACE)) {
      in.skipToken();
    }
    return null;
  }

  /** What follows {@code new} in the instantiation of an anonymous class. */
  New anonymous(int newStart) {
    Preamble preamble = grammar.preambles.preamble();
    Modifiers modifiers = modifiers();
    in.expect(PhpToken.CLASS);
    CallGrammar.ArgumentList list = grammar.calls.optionalArguments();
    ClassDecl declaration = rest(preamble, modifiers, ClassKind.CLASS, null);
    return nodes.newExpr(
        newStart, in.lastEnd(), declaration, list.args(), list.isFirstClassCallable());
  }

  private Modifiers modifiers() {
    int start = in.start();
    Modifiers modifiers = grammar.preambles.modifiers("class");
    if (in.at(PhpToken.CLASS)
        && (modifiers.hasVisibility() || modifiers.hasSetVisibility() || modifiers.isStatic())) {
      grammar.errors.add("A class can only be abstract, final or readonly", start, in.lastEnd());
    }
    return modifiers;
  }

  private ClassDecl rest(
      Preamble preamble, Modifiers modifiers, ClassKind kind, @Nullable Identifier name) {
    grammar.nesting.enter();
    String qualifiedName = name == null ? null : grammar.names.qualify(name);
    TypeHint backingType = kind == ClassKind.ENUM ? grammar.types.afterColon() : null;
    Name parent =
        kind == ClassKind.CLASS && in.accept(PhpToken.EXTENDS) ? grammar.names.className() : null;
    if (parent != null && parent.isSpecial()) {
      rejectReserved(parent, parent.text(), "class");
    }
    List<Name> interfaces = interfaces(kind);
    List<Stmt> members = grammar.members.body();
    ClassDecl declaration =
        nodes.classDecl(
            preamble.start(),
            in.lastEnd(),
            preamble.docs(),
            preamble.attributes(),
            modifiers,
            kind,
            name,
            qualifiedName,
            backingType,
            parent,
            interfaces,
            members);
    grammar.inventory.classes.add(declaration);
    grammar.nesting.leave();
    return declaration;
  }

  private List<Name> interfaces(ClassKind kind) {
    if (kind == ClassKind.TRAIT
        || !in.accept(kind == ClassKind.INTERFACE ? PhpToken.EXTENDS : PhpToken.IMPLEMENTS)) {
      return List.of();
    }
    List<Name> interfaces = grammar.names.classNames();
    for (Name name : interfaces) {
      if (name.isSpecial()) {
        rejectReserved(name, name.text(), "interface");
      }
    }
    return interfaces;
  }

  private void rejectReserved(Node node, String name, String role) {
    reject("Cannot use '" + name + "' as " + role + " name as it is reserved", node);
  }
}
