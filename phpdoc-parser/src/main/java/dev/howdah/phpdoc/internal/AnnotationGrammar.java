package dev.howdah.phpdoc.internal;

import static dev.howdah.phpdoc.internal.DocTokenKind.CLOSE_CURLY;
import static dev.howdah.phpdoc.internal.DocTokenKind.CLOSE_PAREN;
import static dev.howdah.phpdoc.internal.DocTokenKind.COLON;
import static dev.howdah.phpdoc.internal.DocTokenKind.EQUAL;
import static dev.howdah.phpdoc.internal.DocTokenKind.IDENTIFIER;
import static dev.howdah.phpdoc.internal.DocTokenKind.OPEN_CURLY;
import static dev.howdah.phpdoc.internal.DocTokenKind.OPEN_PAREN;
import static dev.howdah.phpdoc.internal.DocTokenKind.STRING;
import static dev.howdah.phpdoc.internal.DocTokenKind.TAG;
import static dev.howdah.phpdoc.internal.Terms.NEXT;
import static dev.howdah.phpdoc.internal.Terms.after;
import static dev.howdah.phpdoc.internal.Terms.choose;
import static dev.howdah.phpdoc.internal.Terms.expect;
import static dev.howdah.phpdoc.internal.Terms.itemsUntil;
import static dev.howdah.phpdoc.internal.Terms.nested;
import static dev.howdah.phpdoc.internal.Terms.token;

import org.jparsec.Parser;
import org.jparsec.Parsers;

/**
 * Recognises the arguments of a Doctrine annotation, {@code @Name(key = {1, @Other})}. They are
 * kept as text, but their extent decides where the next tag starts, and malformed ones are an
 * error.
 */
final class AnnotationGrammar {
  private AnnotationGrammar() {}

  /** The arguments with their parentheses; the result is the opening one. */
  static Parser<DocToken> arguments(ConstGrammar constants) {
    Parser.Reference<Object> value = Parser.newReference();
    Parser<Object> argument =
        Parsers.or(Parsers.sequence(token(IDENTIFIER), token(EQUAL), value.lazy()), value.lazy());
    Parser<DocToken> arguments = token(OPEN_PAREN).followedBy(itemsUntil(argument, CLOSE_PAREN));
    Parser<?> scalar =
        Parsers.<Object>or(
            token(STRING).skipMany1().retn(true),
            constants.literal(),
            choose(
                token ->
                    ConstGrammar.startsClassConstant(token)
                        ? constants.classConstant()
                        : expect(IDENTIFIER)));
    Parser<Object> entry =
        Parsers.or(
            Parsers.sequence(scalar, token(EQUAL).or(token(COLON)), value.lazy()), value.lazy());
    Parser<?> array = NEXT.next(itemsUntil(entry, CLOSE_CURLY));
    Parser<?> annotation = NEXT.next(after(token(OPEN_PAREN).peek(), arguments));
    value.set(
        nested(
            choose(
                token ->
                    switch (token.kind()) {
                      case TAG -> annotation;
                      case OPEN_CURLY -> array;
                      default -> scalar;
                    })));
    return arguments;
  }
}
