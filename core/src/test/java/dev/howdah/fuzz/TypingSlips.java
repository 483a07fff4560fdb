package dev.howdah.fuzz;

import dev.howdah.php.PhpParser;
import dev.howdah.php.internal.text.PhpBytes;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Changes text as somebody who is typing it might. */
public final class TypingSlips {
  private static final Pattern TOKEN = Pattern.compile("\\$?\\w+|->|=>|::|\\S");
  private static final List<String> INSERTIONS =
      List.of(
          "{",
          "}",
          "(",
          ")",
          "[",
          "]",
          "<",
          ">",
          ",",
          ";",
          "'",
          "\"",
          "/*",
          "->",
          "::",
          "?",
          "&",
          "|",
          "!",
          "-",
          "$",
          "...",
          "[]",
          "[0]",
          "()",
          "(...)",
          "?->x",
          " ?? null",
          "new ",
          "static ",
          "\n");
  private static final List<String> WORDS =
      List.of(
          "null",
          "self",
          "static",
          "parent",
          "$this",
          "[]",
          "''",
          "0",
          "-1",
          "PHP_INT_MAX",
          "1.5",
          "false",
          "never",
          "void",
          "mixed",
          "array",
          "callable",
          "fn () => 1",
          "yield");

  private final Random random;

  public TypingSlips(long seed) {
    random = new Random(seed);
  }

  /** One slip of any kind. Many leave PHP that does not parse. */
  public String any(String text) {
    int[] token = pick(text);
    return switch (random.nextInt(6)) {
      case 0 -> text.substring(0, token[0] + random.nextInt(token[1] - token[0] + 1));
      case 1, 2 -> replace(text, token, "");
      case 3, 4 -> replace(text, new int[] {token[1], token[1]}, oneOf(INSERTIONS));
      default -> wrongWord(text);
    };
  }

  /** Tries several slips, and keeps those after which the PHP still parses. */
  public String thatParse(String code, int tries) {
    String kept = code;
    for (int i = 0; i < tries; i++) {
      String changed = any(kept);
      changed = changed.length() < kept.length() - 200 ? wrongWord(kept) : changed;
      kept = PhpParser.parse(PhpBytes.encode(changed), 80400).errors().isEmpty() ? changed : kept;
    }
    return kept;
  }

  /** A slip that often leaves the syntax intact: a wrong word, or a line lost or repeated. */
  private String wrongWord(String text) {
    int[] token = pick(text);
    int[] other = pick(text);
    int[] line = {
      text.lastIndexOf('\n', token[0] - 1) + 1, Math.max(token[1], text.indexOf('\n', token[1]))
    };
    return switch (random.nextInt(6)) {
      case 0 -> replace(text, line, "");
      case 1 -> replace(text, line, (text.substring(line[0], line[1]) + "\n").repeat(2));
      case 2, 3 -> replace(text, token, oneOf(WORDS));
      default -> replace(text, token, text.substring(other[0], other[1]));
    };
  }

  private int[] pick(String text) {
    Matcher tokens = TOKEN.matcher(text);
    int offset = random.nextInt(text.length() + 1);
    boolean found =
        tokens.find(offset) && (tokens.start() > offset || offset == 0 || tokens.find());
    return found ? new int[] {tokens.start(), tokens.end()} : new int[] {offset, offset};
  }

  private String oneOf(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String replace(String text, int[] range, String replacement) {
    return text.substring(0, range[0]) + replacement + text.substring(range[1]);
  }
}
