package dev.howdah.internal.ignore;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.Scanners;
import org.jparsec.pattern.Patterns;
import org.jspecify.annotations.Nullable;

/**
 * The identifiers after an ignore tag, as in {@code a.b, c.* (reason)}.
 *
 * @param error why the text is no such list, and then there are no items
 */
record IgnoreList(List<Item> items, @Nullable String error) {
  private static final Pattern IDENTIFIER =
      Pattern.compile(
          "(?:[a-zA-Z0-9]|\\*(?!/))(?:(?:[a-zA-Z0-9.]|\\*(?!/))*(?:[a-zA-Z0-9]|\\*(?!/)))?");
  private static final Pattern LINE_BREAK = Pattern.compile("\\s*\\n[ \\t]*(?:\\*(?!/))?[ \\t]*");
  private static final int MAX_LENGTH = 2000;
  private static final Parser<Prefix> PREFIX = grammar();

  record Item(IdentifierPattern identifier, @Nullable String reason) {}

  /** The longest list at the start of a text, and what follows it. */
  private record Prefix(List<Item> items, String rest) {}

  /** Parses the rest of a comment, which may go on with other lines. */
  static IgnoreList parse(String text, String tag) {
    String content =
        text.endsWith("*/")
            ? text.substring(0, text.length() - 2).replaceFirst("(?<=\\s)\\*+$", "")
            : text;
    String bounded = content.substring(0, Math.min(content.length(), MAX_LENGTH));
    Prefix prefix = PREFIX.parse(LINE_BREAK.matcher(bounded).replaceAll("\n"));
    String error = errorOf(prefix, tag);
    return new IgnoreList(error == null ? prefix.items() : List.of(), error);
  }

  private static Parser<Prefix> grammar() {
    Parser<?> blanks = Patterns.among(" \t\r").many().toScanner("blanks");
    Parser<?> space = Patterns.among(" \t\r\n").many().toScanner("space");
    Parser<String> identifier = Patterns.regex(IDENTIFIER).toScanner("identifier").source();
    Parser<String> reason =
        Scanners.nestableBlockComment("(", ")")
            .source()
            .map(text -> text.substring(1, text.length() - 1).replace('\n', ' ').strip());
    Parser<Item> item =
        Parsers.sequence(
            identifier,
            space.next(reason).atomic().asOptional(),
            (name, why) -> new Item(new IdentifierPattern(name), why.orElse(null)));
    Parser<List<Item>> more =
        Parsers.sequence(space, Scanners.isChar(','), space, item).atomic().many();
    Parser<List<Item>> list =
        Parsers.sequence(
            item,
            more,
            (first, others) -> Stream.concat(Stream.of(first), others.stream()).toList());
    return Parsers.sequence(
        blanks.next(list.optional(List.of())),
        blanks.next(Scanners.ANY_CHAR.skipMany().source()),
        Prefix::new);
  }

  private static @Nullable String errorOf(Prefix prefix, String tag) {
    String rest = prefix.rest();
    if (prefix.items().isEmpty()) {
      return unexpected(rest, tag, "identifier");
    }
    if (rest.isEmpty() || rest.startsWith("\n")) {
      return null;
    }
    if (rest.startsWith(",")) {
      return unexpected(rest.substring(1).stripLeading(), "comma (,)", "identifier");
    }
    if (prefix.items().get(prefix.items().size() - 1).reason() != null) {
      return unexpected(rest, "T_CLOSE_PARENTHESIS", "comma (,) or end");
    }
    return rest.startsWith("(")
        ? "Unexpected end, unclosed opening parenthesis"
        : unexpected(rest, "identifier", "comma (,) or end or T_OPEN_PARENTHESIS");
  }

  private static String unexpected(String rest, String previous, String expected) {
    String token =
        switch (rest.isEmpty() ? '\n' : rest.charAt(0)) {
          case '\n' -> "end";
          case ',' -> "comma (,)";
          case '(' -> "T_OPEN_PARENTHESIS";
          case ')' -> "T_CLOSE_PARENTHESIS";
          default ->
              IDENTIFIER.matcher(rest).lookingAt()
                  ? "identifier"
                  : "T_OTHER '" + rest.split("[\\s)]", 2)[0] + "'";
        };
    return "Unexpected " + token + " after " + previous + ", expected " + expected;
  }
}
