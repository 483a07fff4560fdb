package dev.howdah.php.internal.grammar;

import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.TypeHint;
import dev.howdah.php.internal.lexer.PhpToken;
import dev.howdah.php.internal.lexer.PhpVersionIds;
import dev.howdah.php.internal.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Native type declarations. */
final class TypeHintGrammar extends GrammarPart {
  TypeHintGrammar(FileGrammar grammar) {
    super(grammar);
  }

  /** {@code : type}, if it is there. */
  @Nullable TypeHint afterColon() {
    if (!in.accept(PhpToken.COLON)) {
      return null;
    }
    TypeHint type = optional();
    if (type == null) {
      in.unexpected();
    }
    return type;
  }

  @Nullable TypeHint optional() {
    int start = in.start();
    if (in.accept(PhpToken.QUESTION)) {
      TypeHint type = single();
      return nodes.nullableTypeHint(start, in.lastEnd(), type);
    }
    if (!in.at(PhpToken.OPEN_PAREN)
        && !in.at(PhpToken.ARRAY)
        && !in.at(PhpToken.CALLABLE)
        && !grammar.names.atClassName()) {
      return null;
    }
    boolean grouped = in.at(PhpToken.OPEN_PAREN);
    TypeHint first = unionMember();
    if (in.at(PhpToken.BAR)) {
      return union(start, first);
    }
    if (grouped) {
      in.unexpected(PhpToken.BAR.label());
    }
    return atIntersection() ? intersection(start, first) : first;
  }

  private TypeHint union(int start, TypeHint first) {
    List<TypeHint> types = new ArrayList<>();
    types.add(first);
    while (in.accept(PhpToken.BAR)) {
      types.add(unionMember());
    }
    return nodes.unionTypeHint(start, in.lastEnd(), types);
  }

  private TypeHint unionMember() {
    if (!in.at(PhpToken.OPEN_PAREN)) {
      return single();
    }
    int open = in.advance();
    TypeHint first = single();
    if (!atIntersection()) {
      in.unexpected(PhpToken.AMPERSAND.label());
    }
    TypeHint type = intersection(first.start(), first);
    in.close(open, PhpToken.CLOSE_PAREN);
    return type;
  }

  private TypeHint intersection(int start, TypeHint first) {
    List<TypeHint> types = new ArrayList<>();
    types.add(first);
    while (atIntersection()) {
      in.advance();
      types.add(single());
    }
    return nodes.intersectionTypeHint(start, in.lastEnd(), types);
  }

  /** Otherwise the ampersand marks a parameter as passed by reference. */
  private boolean atIntersection() {
    return in.at(PhpToken.AMPERSAND)
        && in.peek(1) != PhpToken.VARIABLE
        && in.peek(1) != PhpToken.ELLIPSIS;
  }

  private TypeHint single() {
    String builtin = in.kind().isWord() ? builtinName(Ascii.toLower(in.word())) : null;
    if (builtin != null) {
      int start = in.start();
      in.advance();
      return nodes.builtinTypeHint(start, in.lastEnd(), builtin);
    }
    Name name = grammar.names.className();
    return nodes.classTypeHint(name.start(), name.end(), name);
  }

  /** Before the version that reserved it, a word is the name of a class. */
  private @Nullable String builtinName(String word) {
    return switch (word) {
      case "int",
          "float",
          "string",
          "bool",
          "array",
          "callable",
          "iterable",
          "void",
          "null",
          "false",
          "true" ->
          word;
      case "object" -> grammar.version >= PhpVersionIds.PHP_7_2 ? word : null;
      case "mixed" -> grammar.version >= PhpVersionIds.PHP_8_0 ? word : null;
      case "never" -> grammar.version >= PhpVersionIds.PHP_8_1 ? word : null;
      default -> null;
    };
  }
}
