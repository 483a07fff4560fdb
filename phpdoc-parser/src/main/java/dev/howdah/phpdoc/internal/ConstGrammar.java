package dev.howdah.phpdoc.internal;

import static dev.howdah.phpdoc.internal.DocTokenKind.CLOSE_PAREN;
import static dev.howdah.phpdoc.internal.DocTokenKind.CLOSE_SQUARE;
import static dev.howdah.phpdoc.internal.DocTokenKind.DOUBLE_ARROW;
import static dev.howdah.phpdoc.internal.DocTokenKind.DOUBLE_COLON;
import static dev.howdah.phpdoc.internal.DocTokenKind.FLOAT;
import static dev.howdah.phpdoc.internal.DocTokenKind.IDENTIFIER;
import static dev.howdah.phpdoc.internal.DocTokenKind.INTEGER;
import static dev.howdah.phpdoc.internal.DocTokenKind.OPEN_PAREN;
import static dev.howdah.phpdoc.internal.DocTokenKind.OPEN_SQUARE;
import static dev.howdah.phpdoc.internal.DocTokenKind.STRING;
import static dev.howdah.phpdoc.internal.DocTokenKind.WILDCARD;
import static dev.howdah.phpdoc.internal.Terms.NEXT;
import static dev.howdah.phpdoc.internal.Terms.PEEK;
import static dev.howdah.phpdoc.internal.Terms.after;
import static dev.howdah.phpdoc.internal.Terms.choose;
import static dev.howdah.phpdoc.internal.Terms.expect;
import static dev.howdah.phpdoc.internal.Terms.itemsUntil;
import static dev.howdah.phpdoc.internal.Terms.located;
import static dev.howdah.phpdoc.internal.Terms.matching;
import static dev.howdah.phpdoc.internal.Terms.nested;
import static dev.howdah.phpdoc.internal.Terms.token;

import dev.howdah.phpdoc.ast.ConstItemNode;
import dev.howdah.phpdoc.ast.ConstNode;
import dev.howdah.phpdoc.ast.StringConstNode;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jspecify.annotations.Nullable;

/** The grammar of constant expressions. */
final class ConstGrammar {
  /** More digits than any 64-bit literal has, even in binary. */
  private static final int MAX_INTEGER_LENGTH = 128;

  private final Parser<ConstNode> literal =
      matching(token -> token.is(INTEGER) || token.is(FLOAT) || token.is(STRING))
          .map(ConstGrammar::toLiteral);
  private final Parser<ConstNode> classConstant = buildClassConstant();

  /** A number or a string. */
  Parser<ConstNode> literal() {
    return literal;
  }

  /** {@code Foo::BAR}, where the name may alternate between words and wildcards. */
  Parser<ConstNode> classConstant() {
    return classConstant;
  }

  static boolean startsClassConstant(DocToken token) {
    return token.is(IDENTIFIER) && token.next().is(DOUBLE_COLON);
  }

  private static Parser<ConstNode> buildClassConstant() {
    Parser<DocToken> word = matching(token -> token.is(IDENTIFIER) && !token.followsBlank());
    Parser<DocToken> star = matching(token -> token.is(WILDCARD) && !token.followsBlank());
    Parser<?> afterWord = star.next(word).skipMany().next(star.succeeds());
    Parser<?> afterStar = word.next(star).skipMany().next(word.succeeds());
    Parser<?> name = token(IDENTIFIER).<Object>ifelse(afterWord, expect(WILDCARD).next(afterStar));
    return Parsers.sequence(
        token(IDENTIFIER).followedBy(token(DOUBLE_COLON)),
        PEEK.followedBy(name),
        PEEK,
        (owner, first, next) ->
            new ConstNodes.FetchImpl(
                owner.text(),
                first.source().text().substring(first.start(), next.previousEnd()),
                owner.start(),
                next.previousEnd()));
  }

  /** Any constant expression, arrays included. */
  Parser<ConstNode> expression() {
    Parser.Reference<ConstNode> expression = Parser.newReference();
    Parser<ConstItemNode> item =
        Parsers.sequence(
            expression.lazy(), after(token(DOUBLE_ARROW), expression.lazy()), ConstGrammar::toItem);
    Parser<ConstNode> shortArray =
        located(NEXT.next(itemsUntil(item, CLOSE_SQUARE)), ConstNodes.ArrayImpl::new);
    Parser<ConstNode> longArray =
        located(
            NEXT.next(expect(OPEN_PAREN)).next(itemsUntil(item, CLOSE_PAREN)),
            ConstNodes.ArrayImpl::new);
    Parser<ConstNode> name = expect(IDENTIFIER).map(ConstGrammar::toNamedConstant);
    expression.set(
        nested(
            choose(
                token ->
                    switch (token.kind()) {
                      case INTEGER, FLOAT, STRING -> literal;
                      case OPEN_SQUARE -> shortArray;
                      default -> {
                        if (startsClassConstant(token)) {
                          yield classConstant;
                        }
                        yield isKeyword(token, "array") ? longArray : name;
                      }
                    })));
    return expression.lazy();
  }

  private static ConstItemNode toItem(ConstNode first, Optional<ConstNode> second) {
    ConstNode value = second.orElse(first);
    return new TypeNodes.ConstItemImpl(
        second.isPresent() ? first : null, value, first.start(), value.end());
  }

  private static ConstNode toNamedConstant(DocToken token) {
    if (isKeyword(token, "null")) {
      return new ConstNodes.NullImpl(token.start(), token.end());
    }
    if (isKeyword(token, "true") || isKeyword(token, "false")) {
      return new ConstNodes.BooleanImpl(isKeyword(token, "true"), token.start(), token.end());
    }
    return new ConstNodes.FetchImpl(null, token.text(), token.start(), token.end());
  }

  private static boolean isKeyword(DocToken token, String keyword) {
    return token.text().toLowerCase(Locale.ROOT).equals(keyword);
  }

  private static ConstNode toLiteral(DocToken token) {
    String text = token.text();
    if (token.is(STRING)) {
      StringConstNode.Quote quote =
          text.charAt(0) == '"' ? StringConstNode.Quote.DOUBLE : StringConstNode.Quote.SINGLE;
      return new ConstNodes.StringImpl(DocStrings.unquote(text), quote, token.start(), token.end());
    }
    String number = text.replace("_", "");
    return token.is(FLOAT)
        ? new ConstNodes.FloatImpl(number, Double.parseDouble(number), token.start(), token.end())
        : new ConstNodes.IntegerImpl(number, integerValue(number), token.start(), token.end());
  }

  private static @Nullable Long integerValue(String number) {
    if (number.length() > MAX_INTEGER_LENGTH) {
      return null;
    }
    int digits = DocChars.isDigit(number.charAt(0)) ? 0 : 1;
    int radix = DocChars.radixAt(number, digits);
    BigInteger value =
        new BigInteger(
            number.substring(0, digits) + number.substring(radix == 10 ? digits : digits + 2),
            radix);
    return value.bitLength() < Long.SIZE ? value.longValue() : null;
  }
}
