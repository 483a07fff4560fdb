package dev.howdah.php.internal.grammar;

import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.NameContext;
import dev.howdah.php.internal.lexer.PhpToken;
import dev.howdah.php.internal.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Identifiers, and names resolved against the imports. One that is missing has empty text. */
final class NameGrammar extends GrammarPart {
  NameGrammar(FileGrammar grammar) {
    super(grammar);
  }

  /** An identifier that may not be a keyword. */
  Identifier identifier() {
    return in.at(PhpToken.IDENTIFIER) ? take() : missingIdentifier(PhpToken.IDENTIFIER);
  }

  /** An identifier that may be a keyword. */
  Identifier memberName() {
    return in.kind().isWord() ? take() : missingIdentifier(PhpToken.IDENTIFIER);
  }

  /** A variable token as a name, without its dollar sign. */
  Identifier propertyName() {
    return in.at(PhpToken.VARIABLE) ? take() : missingIdentifier(PhpToken.VARIABLE);
  }

  private Identifier take() {
    return nodes.identifier(in.start(), in.end(), in.takeWord());
  }

  private Identifier missingIdentifier(PhpToken expected) {
    in.unexpected(expected.label());
    return nodes.identifier(in.lastEnd(), in.lastEnd(), "");
  }

  boolean atClassName() {
    return in.kind().isName() || in.at(PhpToken.STATIC);
  }

  Name className() {
    if (!atClassName()) {
      return missingName();
    }
    return takeName(grammar.imports.resolveClass(in.word()), null);
  }

  List<Name> classNames() {
    List<Name> names = new ArrayList<>();
    do {
      names.add(className());
    } while (nextItemStrictly());
    return names;
  }

  Name functionName() {
    NameContext context = grammar.imports.context();
    return takeName(context.resolveFunction(in.word()), context.functionFallback(in.word()));
  }

  Name constantName() {
    NameContext context = grammar.imports.context();
    return takeName(context.resolveConstant(in.word()), context.constantFallback(in.word()));
  }

  /** The name in a namespace declaration or an import, which no import affects. */
  Name absoluteName(String prefix) {
    if (!in.kind().isName() && !in.kind().isWord()) {
      return missingName();
    }
    return takeName(
        prefix + (in.at(PhpToken.FULLY_QUALIFIED_NAME) ? in.word().substring(1) : in.word()), null);
  }

  String qualify(Identifier declared) {
    return grammar.imports.context().qualify(declared.name());
  }

  static boolean isSpecialClassName(String name) {
    return Ascii.equalsLower(name, "self")
        || Ascii.equalsLower(name, "parent")
        || Ascii.equalsLower(name, "static");
  }

  private Name takeName(String resolved, @Nullable String fallback) {
    return nodes.name(in.start(), in.end(), in.takeWord(), resolved, fallback);
  }

  private Name missingName() {
    in.unexpected();
    return nodes.name(in.lastEnd(), in.lastEnd(), "", "", null);
  }
}
