package dev.howdah.internal.knowledge.regex.syntax;

import dev.howdah.php.internal.text.Ascii;
import org.jspecify.annotations.Nullable;

/** Reads what follows a backslash. */
final class RegexEscapes {
  static final int NOT_A_CHARACTER = -2;
  private static final String UNSUPPORTED =
      "PCRE2 does not support \\F, \\L, \\l, \\N{name}, \\U, or \\u";
  private static final String CATEGORIES = "clmnpsz";

  private final RegexCursor cursor;
  private final RegexGroups groups;

  RegexEscapes(RegexCursor cursor, RegexGroups groups) {
    this.cursor = cursor;
    this.groups = groups;
  }

  /** An escape outside a character class. */
  RegexNode item(boolean caseless) throws RegexSyntaxException {
    int c = cursor.peek();
    RegexNode special = c >= '1' && c <= '9' ? backReference() : null;
    if (special != null) {
      return special;
    }
    if ("bBAZzGKgk".indexOf(c) >= 0) {
      cursor.next();
      groups.cutsMatch |= c == 'K';
      return c == 'g' ? groupReference() : c == 'k' ? namedReference() : new RegexNode.Position();
    }
    if (c == 'R' || c == 'X' || c == 'C') {
      cursor.next();
      return RegexNode.OneOf.ANY;
    }
    int character = character();
    return character == NOT_A_CHARACTER
        ? characterType()
        : RegexNode.OneOf.of(character, !caseless && !RegexCursor.isWord(c));
  }

  /** A number above 9 is an octal character unless that many groups have been opened. */
  private @Nullable RegexNode backReference() {
    int start = cursor.position;
    boolean octal = cursor.peek() < '8';
    int number = cursor.number();
    if (number < 10 || !octal || number <= groups.current) {
      return groups.refer(number, cursor.position - 1);
    }
    cursor.position = start;
    return null;
  }

  private RegexNode groupReference() throws RegexSyntaxException {
    int start = cursor.position;
    String terminator = terminator();
    if (!groups.atNumber() && terminator != null) {
      return groups.referByName(terminator);
    }
    int number = groups.atNumber() ? groups.number(start) : -1;
    if (number < 0 || (terminator != null && !cursor.accept(terminator))) {
      throw cursor.error(
          "\\g is not followed by a braced, angle-bracketed, or quoted name/number or by a plain number",
          start);
    }
    if (number == 0 && (terminator == null || terminator.equals("}"))) {
      throw groups.missing();
    }
    return groups.refer(number, cursor.position - 1);
  }

  private RegexNode namedReference() throws RegexSyntaxException {
    String terminator = terminator();
    if (terminator == null) {
      throw cursor.error("\\k is not followed by a braced, angle-bracketed, or quoted name");
    }
    return groups.referByName(terminator);
  }

  private @Nullable String terminator() {
    return cursor.accept("{") ? "}" : cursor.accept("<") ? ">" : cursor.accept("'") ? "'" : null;
  }

  /** The one character that the escape stands for; for any other escape nothing is read. */
  int character() throws RegexSyntaxException {
    int c = cursor.peek();
    if (c == RegexCursor.END) {
      throw cursor.error("\\ at end of pattern");
    }
    if (c >= '0' && c <= '7') {
      int value = cursor.number(8, 3);
      if (value > 0xFF && !cursor.unicode) {
        throw cursor.error("octal value is greater than \\377 in 8-bit non-UTF-8 mode");
      }
      return value;
    }
    if (!RegexCursor.isWord(c) || c == '_' || RegexCursor.isDigit(c)) {
      return cursor.next();
    }
    if (cursor.unicode && cursor.accept("N{U+")) {
      return braced(16);
    }
    if ("aefnrtxoc".indexOf(c) < 0) {
      return NOT_A_CHARACTER;
    }
    cursor.next();
    return switch (c) {
      case 'x' -> cursor.accept("{") ? braced(16) : Math.max(cursor.number(16, 2), 0);
      case 'o' -> bracedOctal();
      case 'c' -> control();
      default -> "\007\033\f\n\r\t".charAt("aefnrt".indexOf(c));
    };
  }

  private int bracedOctal() throws RegexSyntaxException {
    if (!cursor.accept("{")) {
      throw cursor.error(
          "missing opening brace after \\o",
          cursor.position - (cursor.peek() == RegexCursor.END ? 1 : 0));
    }
    return braced(8);
  }

  private int braced(int radix) throws RegexSyntaxException {
    if (cursor.peek() == '}' || cursor.peek() == RegexCursor.END) {
      throw cursor.error("digits missing in \\x{} or \\o{} or \\N{U+}");
    }
    int value = cursor.number(radix, Integer.MAX_VALUE);
    if (value > (cursor.unicode ? Character.MAX_CODE_POINT : 0xFF)) {
      throw cursor.error("character code point value in \\x{} or \\o{} is too large");
    }
    if (!cursor.accept("}")) {
      throw cursor.error(
          (radix == 16 ? "non-hex character in \\x{}" : "non-octal character in \\o{}")
              + " (closing brace missing?)");
    }
    if (value >= Character.MIN_SURROGATE && value <= Character.MAX_SURROGATE) {
      throw cursor.error(
          "disallowed Unicode code point (>= 0xd800 && <= 0xdfff)", cursor.position - 1);
    }
    return value;
  }

  private int control() throws RegexSyntaxException {
    if (cursor.peek() < ' ' || cursor.peek() > '~') {
      throw cursor.error(
          cursor.peek() == RegexCursor.END
              ? "\\c at end of pattern"
              : "\\c must be followed by a printable ASCII character");
    }
    return Character.toUpperCase(cursor.next()) ^ 0x40;
  }

  /** An escape such as {@code \d} that stands for a set. */
  RegexNode.OneOf characterType() throws RegexSyntaxException {
    int c = cursor.next();
    return switch (c) {
      case 'd' -> RegexNode.OneOf.DIGIT;
      case 'D', 's', 'h', 'v', 'W' -> RegexNode.OneOf.NOT_ZERO;
      case 'w', 'S', 'H', 'V' -> RegexNode.OneOf.ANY;
      case 'p', 'P' -> property();
      case 'N' -> {
        if (cursor.peek() == '{' && !RegexCursor.isDigit(cursor.peek(1))) {
          throw cursor.error(UNSUPPORTED);
        }
        yield RegexNode.OneOf.ANY;
      }
      case 'F', 'L', 'l', 'U', 'u' -> throw cursor.error(UNSUPPORTED);
      default -> throw cursor.error("unrecognized character follows \\", cursor.position - 1);
    };
  }

  /** Only one-letter categories are checked: the longer names vary with PCRE's version. */
  private RegexNode.OneOf property() throws RegexSyntaxException {
    String name =
        cursor.accept("{")
            ? cursor.until("}")
            : Character.isLetter(cursor.peek()) ? Character.toString(cursor.next()) : null;
    if (name == null) {
      throw cursor.error("malformed \\P or \\p sequence");
    }
    String bare = Ascii.toLower(name.startsWith("^") ? name.substring(1) : name);
    if (bare.isEmpty() || (bare.length() == 1 && !CATEGORIES.contains(bare))) {
      throw cursor.error("unknown property after \\P or \\p");
    }
    return RegexNode.OneOf.ANY;
  }
}
