package dev.howdah.internal.knowledge.regex.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the body of a PCRE2 pattern: alternatives, quantifiers and everything in parentheses. */
final class RegexParser {
  private static final int NESTING_LIMIT = 250;
  private static final int REPEAT_LIMIT = 65535;
  private static final String UNCLOSED = "missing closing parenthesis";
  private static final String OPTION_LETTERS = "imnsxJU";
  private static final List<String> VERBS =
      List.of("", "MARK", "ACCEPT", "F", "FAIL", "COMMIT", "PRUNE", "SKIP", "THEN");
  private static final List<String> START_SETTINGS =
      List.of("UTF", "UCP", "NO", "CR", "LF", "ANY", "NUL", "BSR_", "LIMIT_");

  private final RegexCursor cursor;
  private final RegexGroups groups;
  private final RegexEscapes escapes;

  /** The letters of the options that are on. */
  private String options;

  private int depth;
  private int variableLookbehind = -1;

  RegexParser(RegexCursor cursor, RegexGroups groups, String modifiers) {
    this.cursor = cursor;
    this.groups = groups;
    this.escapes = new RegexEscapes(cursor, groups);
    this.options = modifiers;
  }

  RegexNode parse() throws RegexSyntaxException {
    RegexNode root = alternatives(false);
    if (cursor.peek() != RegexCursor.END) {
      throw cursor.error("unmatched closing parenthesis");
    }
    if (variableLookbehind >= 0) {
      throw cursor.error("lookbehind assertion is not fixed length", variableLookbehind);
    }
    groups.checkReferences();
    return root;
  }

  private boolean isOn(char option) {
    return options.indexOf(option) >= 0;
  }

  private RegexNode alternatives(boolean resetsNumbers) throws RegexSyntaxException {
    List<RegexNode> branches = new ArrayList<>();
    int first = groups.current;
    int highest = first;
    do {
      groups.current = resetsNumbers ? first : groups.current;
      branches.add(sequence());
      highest = Math.max(highest, groups.current);
    } while (cursor.accept("|"));
    groups.current = highest;
    return branches.size() == 1 ? branches.get(0) : new RegexNode.Choice(branches);
  }

  private RegexNode sequence() throws RegexSyntaxException {
    List<RegexNode> items = new ArrayList<>();
    boolean repeatable = false;
    for (skipIgnored();
        cursor.peek() != RegexCursor.END && cursor.peek() != '|' && cursor.peek() != ')';
        skipIgnored()) {
      if (cursor.accept("\\Q")) {
        repeatable |= quoted(items);
        continue;
      }
      int[] bounds = quantifier();
      if (bounds == null) {
        RegexNode item = item();
        items.add(item);
        repeatable = !(item instanceof RegexNode.Position);
      } else if (repeatable) {
        items.add(new RegexNode.Repeat(items.remove(items.size() - 1), bounds[0], bounds[1]));
        repeatable = false;
        skipIgnored();
        cursor.position += cursor.peek() == '?' || cursor.peek() == '+' ? 1 : 0;
      } else {
        throw cursor.error("quantifier does not follow a repeatable item", cursor.position - 1);
      }
    }
    return items.size() == 1 ? items.get(0) : new RegexNode.Sequence(items);
  }

  private boolean quoted(List<RegexNode> items) {
    int before = items.size();
    while (cursor.peek() != RegexCursor.END && !cursor.accept("\\E")) {
      items.add(RegexNode.OneOf.of(cursor.next(), !isOn('i')));
    }
    return items.size() > before;
  }

  private void skipIgnored() throws RegexSyntaxException {
    for (int start = -1; start != cursor.position; ) {
      start = cursor.position;
      if (isOn('x') && RegexCursor.isSpace(cursor.peek())) {
        cursor.next();
      } else if (isOn('x') && cursor.accept("#")) {
        cursor.until("\n");
      } else if (!cursor.accept("\\E") && cursor.accept("(?#") && cursor.until(")") == null) {
        throw cursor.error("missing ) after (?# comment");
      }
    }
  }

  /** The least and the greatest count, or null when no quantifier stands here. */
  private int @Nullable [] quantifier() throws RegexSyntaxException {
    int c = cursor.peek();
    if (c == '*' || c == '+' || c == '?') {
      cursor.next();
      return new int[] {c == '+' ? 1 : 0, c == '?' ? 1 : RegexNode.UNBOUNDED};
    }
    int start = cursor.position;
    int min = cursor.accept("{") ? cursor.number() : -1;
    int afterMin = cursor.position;
    int max = cursor.accept(",") ? cursor.number() : min;
    if (min < 0 || cursor.peek() != '}') {
      cursor.position = start;
      return null;
    }
    if (Math.max(min, max) > REPEAT_LIMIT) {
      throw cursor.error(
          "number too big in {} quantifier", min > REPEAT_LIMIT ? afterMin : cursor.position);
    }
    if (max >= 0 && max < min) {
      throw cursor.error("numbers out of order in {} quantifier");
    }
    cursor.next();
    return new int[] {min, max < 0 ? RegexNode.UNBOUNDED : max};
  }

  private RegexNode item() throws RegexSyntaxException {
    int c = cursor.next();
    return switch (c) {
      case '(' -> parenthesised(cursor.position - 1);
      case '[' -> new RegexClassParser(cursor, escapes, isOn('i')).parse();
      case '\\' -> escapes.item(isOn('i'));
      case '.' -> RegexNode.OneOf.ANY;
      case '^', '$' -> new RegexNode.Position();
      default -> RegexNode.OneOf.of(c, !isOn('i'));
    };
  }

  private RegexNode parenthesised(int start) throws RegexSyntaxException {
    if (cursor.peek() == '*' && cursor.peek(1) != ')' && cursor.peek(1) != RegexCursor.END) {
      cursor.next();
      return verb();
    }
    if (cursor.accept("?")) {
      return extended(start);
    }
    return isOn('n') ? new RegexNode.Cluster(body(false), false) : capture(null);
  }

  /** What follows {@code (?}. */
  private RegexNode extended(int start) throws RegexSyntaxException {
    if (cursor.accept("|")) {
      return new RegexNode.Cluster(body(true), true);
    }
    if (cursor.accept(">")) {
      return new RegexNode.Cluster(body(false), false);
    }
    RegexNode special = lookaround(start);
    special = special != null ? special : reference();
    if (special != null) {
      return special;
    }
    if (cursor.accept("<") || cursor.accept("P<")) {
      return capture(groups.name(">"));
    }
    if (cursor.accept("P")) {
      throw cursor.error(
          cursor.peek() == RegexCursor.END ? UNCLOSED : "unrecognized character after (?P");
    }
    if (cursor.accept("'")) {
      return capture(groups.name("'"));
    }
    if (cursor.accept("(")) {
      return conditional(start);
    }
    return cursor.accept("C") ? callout() : optionSetting();
  }

  private RegexNode capture(@Nullable String name) throws RegexSyntaxException {
    int number = groups.open(name, isOn('J'));
    return new RegexNode.Capture(number, name, body(false));
  }

  private RegexNode body(boolean resetsNumbers) throws RegexSyntaxException {
    if (++depth > NESTING_LIMIT) {
      throw cursor.error("parentheses are too deeply nested");
    }
    String outer = options;
    RegexNode body = alternatives(resetsNumbers);
    close();
    options = outer;
    depth--;
    return body;
  }

  private void close() throws RegexSyntaxException {
    if (!cursor.accept(")")) {
      throw cursor.error(UNCLOSED);
    }
  }

  private @Nullable RegexNode lookaround(int start) throws RegexSyntaxException {
    boolean behind = cursor.peek() == '<';
    int kind = cursor.peek(behind ? 1 : 0);
    if (kind != '=' && kind != '!' && kind != '*') {
      return null;
    }
    cursor.position += behind ? 2 : 1;
    RegexNode body = body(false);
    if (behind && variableLookbehind < 0 && isUnbounded(body)) {
      variableLookbehind = start;
    }
    return new RegexNode.Lookaround(body, kind == '!');
  }

  /** A lookbehind of variable but limited length is valid from PCRE 10.43 on. */
  private static boolean isUnbounded(RegexNode node) {
    if (node instanceof RegexNode.Repeat repeat && repeat.max() == RegexNode.UNBOUNDED) {
      return true;
    }
    return !(node instanceof RegexNode.Lookaround)
        && node.children().stream().anyMatch(RegexParser::isUnbounded);
  }

  private @Nullable RegexNode reference() throws RegexSyntaxException {
    if (cursor.accept("&") || cursor.accept("P=") || cursor.accept("P>")) {
      return groups.referByName(")");
    }
    if (cursor.accept("R")) {
      if (!cursor.accept(")")) {
        throw cursor.error(
            "(?R (recursive pattern call) must be followed by a closing parenthesis");
      }
      return new RegexNode.Reference();
    }
    if (!groups.atNumber()) {
      if (cursor.peek() == '+') {
        throw cursor.error("digit expected after (?+ or (?-");
      }
      return null;
    }
    RegexNode call = groups.refer(groups.number(cursor.position), cursor.position);
    close();
    return call;
  }

  private RegexNode conditional(int start) throws RegexSyntaxException {
    boolean defines = cursor.accept("DEFINE)");
    RegexNode condition = defines ? new RegexNode.Position() : condition();
    RegexNode body = body(false);
    List<RegexNode> branches =
        body instanceof RegexNode.Choice
            ? body.children()
            : List.of(body, new RegexNode.Sequence(List.of()));
    if (defines && body instanceof RegexNode.Choice) {
      throw cursor.error("DEFINE subpattern contains more than one branch", start + 3);
    }
    if (branches.size() > 2) {
      throw cursor.error("conditional subpattern contains more than two branches", start);
    }
    return new RegexNode.Cluster(
        new RegexNode.Sequence(
            List.of(new RegexNode.Lookaround(condition, true), new RegexNode.Choice(branches))),
        false);
  }

  private RegexNode condition() throws RegexSyntaxException {
    int start = cursor.position - 1;
    if (cursor.accept("*")) {
      return verb();
    }
    if (cursor.accept("?")) {
      RegexNode assertion = lookaround(start);
      if (assertion == null) {
        throw cursor.error("assertion expected after (?( or (?(?C)", start);
      }
      return assertion;
    }
    RegexNode tested = new RegexNode.Reference();
    if (groups.atNumber()) {
      int number = groups.number(cursor.position);
      if (number == 0) {
        throw groups.missing();
      }
      tested = groups.refer(number, cursor.position - 2);
    } else if (cursor.accept("<") || cursor.accept("'")) {
      tested = groups.referByName(cursor.peek(-1) == '<' ? ">" : "'");
    } else if (cursor.peek() == 'R' || cursor.accept("VERSION")) {
      cursor.until(")");
      return tested;
    } else {
      return groups.referByName(")");
    }
    if (!cursor.accept(")")) {
      throw cursor.error("missing closing parenthesis for condition");
    }
    return tested;
  }

  private RegexNode callout() throws RegexSyntaxException {
    if (cursor.number() > 255) {
      throw cursor.error("number after (?C is greater than 255");
    }
    if (cursor.until(")") == null) {
      throw cursor.error("closing parenthesis for (?C expected");
    }
    return new RegexNode.Position();
  }

  private RegexNode optionSetting() throws RegexSyntaxException {
    String outer = options;
    boolean mayNegate = !cursor.accept("^");
    if (!mayNegate) {
      options = isOn('J') ? "J" : "";
    }
    boolean negated = false;
    for (int c = cursor.peek(); c != ')' && c != ':'; c = cursor.peek()) {
      if (c == '-' ? negated || !mayNegate : OPTION_LETTERS.indexOf(c) < 0) {
        throw cursor.error(
            switch (c) {
              case RegexCursor.END -> UNCLOSED;
              case '-' -> "invalid hyphen in option setting";
              default -> "unrecognized character after (? or (?-";
            });
      }
      negated |= cursor.next() == '-';
      options =
          negated ? options.replace(Character.toString(c), "") : options + Character.toString(c);
    }
    if (cursor.next() == ')') {
      return new RegexNode.Position();
    }
    RegexNode body = body(false);
    options = outer;
    return new RegexNode.Cluster(body, false);
  }

  private RegexNode verb() throws RegexSyntaxException {
    int start = cursor.position;
    while (RegexCursor.isWord(cursor.peek())) {
      cursor.next();
    }
    String name = cursor.text.substring(start, cursor.position);
    if (!name.isEmpty() && Character.isLowerCase(name.charAt(0))) {
      return namedGroup(name);
    }
    boolean known =
        VERBS.contains(name)
            ? cursor.peek() == ':' || cursor.peek() == ')'
            : START_SETTINGS.stream().anyMatch(name::startsWith);
    String argument = known ? cursor.until(")") : null;
    if (argument == null) {
      throw cursor.error("(*VERB) not recognized or malformed");
    }
    if (argument.length() > 1 && argument.startsWith(":") && !name.equals("SKIP")) {
      groups.marks.add(argument.substring(1));
    } else if (name.isEmpty() || name.equals("MARK")) {
      throw cursor.error("(*MARK) must have an argument", cursor.position - 1);
    }
    groups.cutsMatch |= name.equals("ACCEPT");
    return new RegexNode.Position();
  }

  /** The spelled-out forms such as {@code (*atomic:...)}. */
  private RegexNode namedGroup(String name) throws RegexSyntaxException {
    boolean looks =
        name.endsWith("_lookahead")
            || name.endsWith("_lookbehind")
            || List.of("pla", "plb", "nla", "nlb", "napla", "naplb").contains(name);
    if (!(looks || List.of("atomic", "sr", "asr", "script_run", "atomic_script_run").contains(name))
        || !cursor.accept(":")) {
      throw cursor.error("(*alpha_assertion) not recognized");
    }
    RegexNode body = body(false);
    return looks
        ? new RegexNode.Lookaround(body, name.startsWith("nl") || name.startsWith("negative"))
        : new RegexNode.Cluster(body, false);
  }
}
