package dev.howdah.phpdoc.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.Token;

/**
 * The combinators that the grammars are made of. They commit: a choice is made on the next token,
 * and a failure after it is final. That keeps parsing linear and puts each error where PHPStan puts
 * it. A rule that backtracks says so with jparsec's own {@code or} or {@code many}.
 */
final class Terms {
  /** Any token. */
  static final Parser<DocToken> NEXT = Parsers.token(token -> item(token).token());

  /** The next token, left unread. */
  static final Parser<DocToken> PEEK = NEXT.peek();

  /** Line breaks and comments, which may stand anywhere between the items in brackets. */
  static final Parser<?> GAP =
      matching(token -> token.is(DocTokenKind.LINE_BREAK) || token.is(DocTokenKind.COMMENT))
          .skipMany();

  private static final Parser<?> ENTER = lookingAt(item -> item.run().enter(item.token()));
  private static final Parser<?> LEAVE =
      lookingAt(
          item -> {
            item.run().leave();
            return true;
          });

  /** Counts a suffix against the nesting limit. */
  static final Parser<?> WRAP = lookingAt(item -> item.run().wrap(item.token()));

  /** Builds a node from a value and the extent of its text. */
  interface Locator<T, N> {
    N at(T value, int start, int end);
  }

  private Terms() {}

  private static GrammarRun.Item item(Token token) {
    return (GrammarRun.Item) token.value();
  }

  /** A null from the function is how jparsec is told that a token does not match. */
  private static Parser<DocToken> where(Predicate<GrammarRun.Item> test) {
    return Parsers.token(token -> test.test(item(token)) ? item(token).token() : null);
  }

  private static Parser<DocToken> lookingAt(Predicate<GrammarRun.Item> test) {
    return where(test).peek();
  }

  /** Reads a token that passes the test, and otherwise fails without naming a cause. */
  static Parser<DocToken> matching(Predicate<DocToken> test) {
    return where(item -> test.test(item.token()));
  }

  static Parser<DocToken> token(DocTokenKind kind) {
    return where(item -> item.token().is(kind));
  }

  static Parser<DocToken> word(String word) {
    return where(item -> item.token().isWord(word));
  }

  static Parser<Boolean> flag(DocTokenKind kind) {
    return token(kind).succeeds();
  }

  /** Fails at the next token, with the label of what should have been there. */
  static <T> Parser<T> expected(String label) {
    return where(
            item -> {
              item.run().fail(item.token(), label);
              return false;
            })
        .next(Parsers.<T>never());
  }

  static Parser<DocToken> expect(DocTokenKind kind) {
    return token(kind).or(expected(kind.label()));
  }

  /** Picks a rule by the next token. */
  static <T> Parser<T> choose(Function<DocToken, Parser<? extends T>> choice) {
    return PEEK.<T>next(choice);
  }

  /** The rule if the introducer is there, and otherwise nothing. */
  static <T> Parser<Optional<T>> after(Parser<?> introducer, Parser<T> rule) {
    return introducer.<Optional<T>>ifelse(
        rule.map(Optional::of), Parsers.constant(Optional.empty()));
  }

  /** The rule for as long as the introducer is there. */
  static <T> Parser<List<T>> each(Parser<?> introducer, Parser<T> rule) {
    return introducer.next(rule).many().notFollowedBy(introducer);
  }

  /** One or more items between commas, on one line. */
  static <T> Parser<List<T>> commaSeparated(Parser<T> item) {
    return Parsers.sequence(item, each(token(DocTokenKind.COMMA), item), Terms::prepend);
  }

  /** One or more items between commas, with gaps, and with a trailing comma if the end follows. */
  static <T> Parser<List<T>> items(Parser<T> item, Parser<?> end) {
    Parser<T> spaced = item.followedBy(GAP);
    Parser<?> comma = token(DocTokenKind.COMMA).next(GAP);
    return Parsers.sequence(
            GAP.next(spaced), each(comma.notFollowedBy(end), spaced), Terms::prepend)
        .followedBy(comma.succeeds());
  }

  /** Any number of items, then the closing bracket. */
  static <T> Parser<List<T>> itemsUntil(Parser<T> item, DocTokenKind close) {
    return GAP.next(
        token(close)
            .<List<T>>ifelse(
                Parsers.constant(List.of()), items(item, token(close)).followedBy(expect(close))));
  }

  static <T, N> Parser<N> located(Parser<T> rule, Locator<T, N> locator) {
    return Parsers.sequence(
        PEEK,
        rule,
        PEEK,
        (first, value, next) -> locator.at(value, first.start(), next.previousEnd()));
  }

  /** Counts the rule against the nesting limit. Every cycle of a grammar goes through this. */
  static <T> Parser<T> nested(Parser<T> rule) {
    return ENTER.next(rule.<T>ifelse(value -> LEAVE.retn(value), LEAVE.next(Parsers.<T>never())));
  }

  static <T> List<T> prepend(T first, List<T> rest) {
    List<T> all = new ArrayList<>(rest.size() + 1);
    all.add(first);
    all.addAll(rest);
    return List.copyOf(all);
  }
}
