package dev.howdah.internal.neon;

import dev.howdah.ConfigException;
import dev.howdah.internal.neon.NeonToken.Kind;
import dev.howdah.internal.neon.NeonValue.Item;
import dev.howdah.internal.neon.NeonValue.Items;
import dev.howdah.internal.neon.NeonValue.Scalar;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.Scanners;
import org.jparsec.Token;
import org.jparsec.error.ParserException;

/** The grammar of NEON, over the tokens of {@link NeonLexer}. */
public final class Neon {
  private static final Parser<NeonValue> DOCUMENT = block(inlineValue());

  private Neon() {}

  /**
   * Parses a text with LF line ends.
   *
   * @throws ConfigException with the file and line, if it is not NEON
   */
  public static NeonValue parse(Path file, String text) {
    List<NeonToken> words = NeonLexer.tokenise(file, text);
    if (words.isEmpty()) {
      return new Scalar(file, 1, null);
    }
    List<Token> tokens = new ArrayList<>(words.size());
    for (NeonToken word : words) {
      tokens.add(new Token(tokens.size(), 1, word));
    }
    // One character stands for each token, so the index of an error is that of its token.
    String placeholder = " ".repeat(tokens.size());
    try {
      return DOCUMENT.from(Scanners.WHITESPACES.retn(tokens)).parse(placeholder);
    } catch (ParserException e) {
      if (e.getCause() instanceof ConfigException found) {
        throw found;
      }
      NeonToken culprit = words.get(Math.min(e.getErrorDetails().getIndex(), words.size() - 1));
      throw culprit.scalar().error("Unexpected " + culprit.describe() + ".");
    }
  }

  private static Parser<NeonValue> block(Parser<NeonValue> inline) {
    Parser.Reference<NeonValue> block = Parser.newReference();
    Parser<NeonValue> content =
        Parsers.or(inline, block.lazy().between(token(Kind.INDENT), token(Kind.DEDENT)));
    Parser<Item> bullet = Parsers.sequence(token(Kind.DASH), content.asOptional(), Neon::item);
    Parser<NeonValue> unindentedBullets =
        token(Kind.NEWLINE).next(bullet).atomic().many1().map(Neon::blockOf);
    Parser<Item> pair =
        Parsers.sequence(
            token(Kind.KEY), Parsers.or(content, unindentedBullets).asOptional(), Neon::item);
    Parser<NeonValue> items =
        Parsers.or(pair, bullet).sepBy1(token(Kind.NEWLINE)).map(Neon::blockOf);
    Parser<NeonValue> whole = Parsers.or(items, inline);
    block.set(whole);
    return whole;
  }

  private static Parser<NeonValue> inlineValue() {
    Parser.Reference<NeonValue> value = Parser.newReference();
    Parser<Item> item =
        Parsers.or(
            Parsers.sequence(token(Kind.KEY), value.lazy().asOptional(), Neon::item),
            value.lazy().map(element -> new Item(element, null, element)));
    Parser<?> breaks = token(Kind.NEWLINE).skipMany();
    Parser<?> separator =
        Parsers.or(breaks.next(token(Kind.COMMA)).atomic(), token(Kind.NEWLINE)).next(breaks);
    Parser<List<Item>> items = breaks.next(item.sepEndBy(separator));
    Parser<Items> arguments = bracketed(Kind.OPEN_ROUND, items, Kind.CLOSE_ROUND);
    Parser<NeonValue> simple =
        Parsers.or(
            token(Kind.SCALAR),
            bracketed(Kind.OPEN_SQUARE, items, Kind.CLOSE_SQUARE),
            bracketed(Kind.OPEN_CURLY, items, Kind.CLOSE_CURLY),
            arguments);
    Parser<List<Items>> calls = arguments.followedBy(token(Kind.SCALAR).asOptional()).many();
    Parser<NeonValue> whole = Parsers.sequence(simple, calls, Neon::entityOf);
    value.set(whole);
    return whole;
  }

  private static Parser<Items> bracketed(Kind open, Parser<List<Item>> items, Kind close) {
    return Parsers.sequence(token(open), items.followedBy(token(close)), Neon::itemsOf);
  }

  private static Parser<Scalar> token(Kind kind) {
    return Parsers.token(
        token ->
            token.value() instanceof NeonToken word && word.kind() == kind ? word.scalar() : null);
  }

  private static Item item(Scalar start, Optional<NeonValue> value) {
    return new Item(
        start,
        (String) start.value(),
        value.orElseGet(() -> new Scalar(start.file(), start.line(), null)));
  }

  private static NeonValue entityOf(NeonValue name, List<Items> calls) {
    NeonValue result = name;
    for (Items arguments : calls) {
      result = new NeonValue.Entity(name.file(), name.line(), result, arguments);
    }
    return result;
  }

  private static NeonValue blockOf(List<Item> items) {
    return itemsOf(items.get(0).start(), items);
  }

  private static Items itemsOf(NeonValue start, List<Item> items) {
    Set<String> keys = new HashSet<>();
    for (Item item : items) {
      if (item.key() != null && !keys.add(item.key())) {
        throw item.start().error("The key '" + item.key() + "' appears twice.");
      }
    }
    return new Items(start.file(), start.line(), items);
  }
}
