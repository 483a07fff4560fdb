package dev.howdah.php.internal.grammar;

import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.Attribute;
import dev.howdah.php.ast.Comment;
import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.Modifiers;
import dev.howdah.php.ast.Name;
import dev.howdah.php.internal.lexer.PhpToken;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.php.internal.text.PhpBytes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Docblocks, attributes and modifiers. */
final class PreambleGrammar extends GrammarPart {
  PreambleGrammar(FileGrammar grammar) {
    super(grammar);
  }

  Preamble preamble() {
    int start = in.start();
    if (!in.at(PhpToken.ATTRIBUTE)) {
      return new Preamble(start, docs(), List.of());
    }
    List<DocComment> docs = new ArrayList<>(docs());
    List<Attribute> attributes = new ArrayList<>();
    while (in.at(PhpToken.ATTRIBUTE)) {
      int open = in.advance();
      do {
        attributes.add(attribute());
      } while (nextItem(PhpToken.CLOSE_BRACKET));
      in.close(open, PhpToken.CLOSE_BRACKET);
      docs.addAll(docs(true));
    }
    return new Preamble(start, docs, attributes);
  }

  /** The index of the first token after any attribute groups. */
  int indexAfterAttributes() {
    int index = in.index();
    while (grammar.tokens.kind(index) == PhpToken.ATTRIBUTE && grammar.tokens.closer(index) != 0) {
      index = grammar.tokens.closer(index) + 1;
    }
    return index;
  }

  private Attribute attribute() {
    Name name = grammar.names.className();
    List<Arg> args = in.at(PhpToken.OPEN_PAREN) ? grammar.calls.arguments().args() : List.of();
    return nodes.attribute(name.start(), in.lastEnd(), name, args);
  }

  /** The docblocks between the previous token and the current one. */
  List<DocComment> docs() {
    return docs(false);
  }

  private List<DocComment> docs(boolean afterAttributes) {
    int from = grammar.tokens.commentsBefore(in.index() - 1);
    int to = grammar.tokens.commentsBefore(in.index());
    if (from == to) {
      return List.of();
    }
    List<DocComment> docs = new ArrayList<>(1);
    for (int i = from; i < to; i++) {
      Comment comment = grammar.tokens.comments().get(i);
      if (comment.isDocComment()) {
        String text = PhpBytes.decode(grammar.source, comment.start(), comment.end());
        docs.add(
            DocComment.of(
                text, comment.start(), comment.end(), grammar.imports.context(), afterAttributes));
      }
    }
    return docs;
  }

  /** The last comment between the previous token and the current one. */
  @Nullable Comment lastComment() {
    int count = grammar.tokens.commentsBefore(in.index());
    return count == grammar.tokens.commentsBefore(in.index() - 1)
        ? null
        : grammar.tokens.comments().get(count - 1);
  }

  /**
   * @param subject what is being declared, as errors name it
   */
  Modifiers modifiers(String subject) {
    Modifiers all = Modifiers.NONE;
    for (Modifiers next = modifierOf(in.kind()); next != null; next = modifierOf(in.kind())) {
      if ((all.hasVisibility() && next.hasVisibility())
          || (all.hasSetVisibility() && next.hasSetVisibility())) {
        rejectToken("Multiple access type modifiers are not allowed");
      } else if (all.contains(next)) {
        rejectToken("Multiple " + Ascii.toLower(in.word()) + " modifiers are not allowed");
      } else if ((all.isAbstract() && next.isFinal()) || (all.isFinal() && next.isAbstract())) {
        rejectToken("Cannot use the final modifier on an abstract " + subject);
      }
      all = all.with(next);
      in.advance();
    }
    return all;
  }

  static @Nullable Modifiers modifierOf(PhpToken token) {
    return switch (token) {
      case PUBLIC -> Modifiers.PUBLIC;
      case PROTECTED -> Modifiers.PROTECTED;
      case PRIVATE -> Modifiers.PRIVATE;
      case STATIC -> Modifiers.STATIC;
      case ABSTRACT -> Modifiers.ABSTRACT;
      case FINAL -> Modifiers.FINAL;
      case READONLY -> Modifiers.READONLY;
      case PUBLIC_SET -> Modifiers.PUBLIC_SET;
      case PROTECTED_SET -> Modifiers.PROTECTED_SET;
      case PRIVATE_SET -> Modifiers.PRIVATE_SET;
      default -> null;
    };
  }
}
