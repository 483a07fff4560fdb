package dev.howdah.internal.knowledge.regex.syntax;

import java.util.ArrayList;
import java.util.List;

/** Reads one character class, from just after its opening bracket. */
final class RegexClassParser {
  private static final String INVALID_RANGE = "invalid range in character class";
  private static final List<String> POSIX_NAMES =
      List.of(
          "alpha", "lower", "upper", "alnum", "ascii", "blank", "cntrl", "digit", "graph", "print",
          "punct", "space", "word", "xdigit");

  private final RegexCursor cursor;
  private final RegexEscapes escapes;
  private final List<String> choices = new ArrayList<>();
  private boolean listed;
  private boolean digits = true;
  private boolean mayBeZero;
  private boolean quoting;

  RegexClassParser(RegexCursor cursor, RegexEscapes escapes, boolean caseless) {
    this.cursor = cursor;
    this.escapes = escapes;
    this.listed = !caseless;
  }

  RegexNode parse() throws RegexSyntaxException {
    if (cursor.accept("[:<:]]") || cursor.accept("[:>:]]")) {
      return new RegexNode.Position();
    }
    if (posixEnd(cursor.position) >= 0) {
      throw cursor.error(
          cursor.peek() == ':'
              ? "POSIX named classes are supported only within a class"
              : "POSIX collating elements are not supported",
          cursor.position - 1);
    }
    boolean negated = cursor.accept("^");
    for (boolean first = true; ; first = false) {
      skipQuoteMarks();
      if (!first && !quoting && cursor.accept("]")) {
        return negated
            ? RegexNode.OneOf.ANY
            : new RegexNode.OneOf(listed ? List.copyOf(choices) : List.of(), digits, mayBeZero);
      }
      range();
    }
  }

  private void skipQuoteMarks() {
    for (int start = -1; start != cursor.position; ) {
      start = cursor.position;
      quoting = !cursor.accept("\\E") && (quoting || cursor.accept("\\Q"));
    }
  }

  private void range() throws RegexSyntaxException {
    int low = member();
    skipQuoteMarks();
    if (quoting
        || cursor.peek() != '-'
        || cursor.peek(1) == ']'
        || cursor.peek(1) == RegexCursor.END) {
      if (low >= 0) {
        add(low, low);
        choices.add(Character.toString(low));
      }
      return;
    }
    if (low < 0) {
      throw cursor.error(INVALID_RANGE);
    }
    cursor.next();
    skipQuoteMarks();
    if (!quoting && cursor.peek() == '[' && posixEnd(cursor.position + 1) >= 0) {
      throw cursor.error(INVALID_RANGE, cursor.position + 1);
    }
    int high = member();
    if (high < 0) {
      throw cursor.error(INVALID_RANGE);
    }
    // Outside UTF mode a range between multibyte characters is one between their adjacent bytes.
    if (high < low && (cursor.unicode || high < 128)) {
      throw cursor.error("range out of order in character class", cursor.position - 1);
    }
    listed = false;
    add(low, high);
  }

  private void add(int low, int high) {
    digits &= low >= '0' && high <= '9';
    mayBeZero |= low <= '0' && high >= '0';
    listed &= cursor.unicode || high < 128;
  }

  private int addSet(RegexNode.OneOf set) {
    listed = false;
    digits &= set.digits();
    mayBeZero |= set.mayBeZero();
    return RegexEscapes.NOT_A_CHARACTER;
  }

  /** The character that is read, or a negative number once a whole set has been added. */
  private int member() throws RegexSyntaxException {
    int c = cursor.next();
    if (c == RegexCursor.END) {
      throw cursor.error("missing terminating ] for character class");
    }
    if (!quoting && c == '[' && posixEnd(cursor.position) >= 0) {
      return addSet(posixClass());
    }
    return !quoting && c == '\\' ? escape() : c;
  }

  private int escape() throws RegexSyntaxException {
    int c = cursor.peek();
    listed &= !RegexCursor.isWord(c);
    if (c == 'b' || c == 'g') {
      return cursor.next() == 'b' ? '\b' : c;
    }
    if ("ABCGKRXZkz".indexOf(c) >= 0) {
      throw cursor.error("escape sequence is invalid in character class");
    }
    int character = escapes.character();
    if (character == RegexEscapes.NOT_A_CHARACTER && cursor.accept("N")) {
      throw cursor.error("\\N is not supported in a class");
    }
    return character >= 0 ? character : addSet(escapes.characterType());
  }

  private RegexNode.OneOf posixClass() throws RegexSyntaxException {
    int end = posixEnd(cursor.position);
    if (!cursor.accept(":")) {
      throw cursor.error("POSIX collating elements are not supported", cursor.position - 1);
    }
    boolean negated = cursor.accept("^");
    String name = cursor.text.substring(cursor.position, end);
    if (!POSIX_NAMES.contains(name)) {
      throw cursor.error("unknown POSIX class name");
    }
    cursor.position = end + 2;
    return name.equals("digit") && !negated ? RegexNode.OneOf.DIGIT : RegexNode.OneOf.ANY;
  }

  /**
   * Where the {@code :]} stands that closes a POSIX item whose colon is at {@code start}, or -1.
   */
  private int posixEnd(int start) {
    String text = cursor.text;
    char mark = start < text.length() ? text.charAt(start) : ' ';
    for (int i = start + 1; ":.=".indexOf(mark) >= 0 && i + 1 < text.length(); i++) {
      char c = text.charAt(i);
      char following = text.charAt(i + 1);
      if (c == '\\' && (following == ']' || following == '\\')) {
        i++;
      } else if (c == ']' || (c == '[' && following == mark)) {
        break;
      } else if (c == mark && following == ']') {
        return i;
      }
    }
    return -1;
  }
}
