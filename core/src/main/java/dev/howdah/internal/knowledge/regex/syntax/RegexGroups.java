package dev.howdah.internal.knowledge.regex.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The numbers and names of a pattern's groups, the references to them, and its verbs' effects. */
final class RegexGroups {
  private static final int NAME_LIMIT = 32;
  private static final String MISSING = "reference to non-existent subpattern";

  private record Use(int number, @Nullable String name, int position) {}

  final Set<String> marks = new LinkedHashSet<>();
  boolean cutsMatch;

  /** The number of the group opened last; a branch reset turns it back. */
  int current;

  private final RegexCursor cursor;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<Integer, String> names = new HashMap<>();
  private final List<Use> uses = new ArrayList<>();
  private int highest;

  RegexGroups(RegexCursor cursor) {
    this.cursor = cursor;
  }

  int open(@Nullable String name, boolean duplicatesAllowed) throws RegexSyntaxException {
    highest = Math.max(highest, ++current);
    if (name != null) {
      Integer sameName = numbers.put(name, current);
      if (sameName != null && sameName != current && !duplicatesAllowed) {
        throw cursor.error("two named subpatterns have the same name (PCRE2_DUPNAMES not set)");
      }
      String sameNumber = names.put(current, name);
      if (sameNumber != null && !sameNumber.equals(name)) {
        throw cursor.error("different names for subpatterns of the same number are not allowed");
      }
    }
    return current;
  }

  String name(String terminator) throws RegexSyntaxException {
    int start = cursor.position;
    if (RegexCursor.isDigit(cursor.peek())) {
      throw cursor.error("subpattern name must start with a non-digit");
    }
    while (RegexCursor.isWord(cursor.peek())
        || (cursor.unicode && Character.isLetterOrDigit(cursor.peek()))) {
      cursor.next();
    }
    String name = cursor.text.substring(start, cursor.position);
    if (name.isEmpty() || name.length() > NAME_LIMIT) {
      throw cursor.error(
          name.isEmpty()
              ? "subpattern name expected"
              : "subpattern name is too long (maximum 32 code units)");
    }
    if (!cursor.accept(terminator)) {
      throw cursor.error("syntax error in subpattern name (missing terminator?)");
    }
    return name;
  }

  RegexNode referByName(String terminator) throws RegexSyntaxException {
    int start = cursor.position;
    uses.add(new Use(0, name(terminator), start));
    return new RegexNode.Reference();
  }

  RegexNode refer(int number, int position) {
    uses.add(new Use(number, null, position));
    return new RegexNode.Reference();
  }

  boolean atNumber() {
    return RegexCursor.isDigit(cursor.peek(cursor.peek() == '+' || cursor.peek() == '-' ? 1 : 0));
  }

  /** Reads an absolute or a relative group number. */
  int number(int errorPosition) throws RegexSyntaxException {
    int sign = cursor.accept("+") ? 1 : cursor.accept("-") ? -1 : 0;
    int value = cursor.number();
    if (sign != 0 && value == 0) {
      throw cursor.error("a relative value of zero is not allowed");
    }
    if (sign < 0 && value > current) {
      throw cursor.error(MISSING, errorPosition);
    }
    return sign == 0 ? value : sign > 0 ? current + value : current + 1 - value;
  }

  RegexSyntaxException missing() {
    return cursor.error(MISSING);
  }

  void checkReferences() throws RegexSyntaxException {
    for (Use use : uses) {
      if (use.name() == null ? use.number() > highest : !numbers.containsKey(use.name())) {
        throw cursor.error(MISSING, use.position());
      }
    }
  }
}
