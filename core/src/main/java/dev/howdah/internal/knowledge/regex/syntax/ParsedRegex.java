package dev.howdah.internal.knowledge.regex.syntax;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A pattern of the {@code preg_*} functions, with its delimiters and modifiers. */
public final class ParsedRegex {
  private final RegexNode root;
  private final Set<String> marks;
  private final boolean cutsMatch;

  private ParsedRegex(String body, String modifiers) throws RegexSyntaxException {
    RegexCursor cursor = new RegexCursor(body, modifiers.contains("u") || body.startsWith("(*UTF"));
    RegexGroups groups = new RegexGroups(cursor);
    this.root = new RegexParser(cursor, groups, modifiers).parse();

    this.marks = groups.marks;
    this.cutsMatch = groups.cutsMatch;
  }

  /** Reads a pattern as the given version of PHP does. */
  public static ParsedRegex parse(String pattern, int phpVersion) throws RegexSyntaxException {
    int start = 0;
    while (start < pattern.length() && RegexCursor.isSpace(pattern.charAt(start))) {
      start++;
    }
    if (start == pattern.length()) {
      throw new RegexSyntaxException("Empty regular expression");
    }
    char open = pattern.charAt(start);
    if (open == '\\' || open == 0 || (open < 128 && Character.isLetterOrDigit(open))) {
      throw new RegexSyntaxException(
          phpVersion < 80200
              ? "Delimiter must not be alphanumeric or backslash"
              : "Delimiter must not be alphanumeric, backslash, or NUL");
    }
    int end = closingDelimiter(pattern, start);
    String modifiers = pattern.substring(end + 1);
    checkModifiers(modifiers, phpVersion);
    return new ParsedRegex(pattern.substring(start + 1, end), modifiers);
  }

  /** Null when the pattern is invalid. */
  public static @Nullable ParsedRegex tryParse(String pattern, int phpVersion) {
    try {
      return parse(pattern, phpVersion);
    } catch (RegexSyntaxException invalid) {
      return null;
    }
  }

  public RegexNode root() {
    return root;
  }

  /** The names that {@code (*MARK)} and its kin may report. */
  public Set<String> marks() {
    return marks;
  }

  /** Whether {@code \K} or {@code (*ACCEPT)} may cut the reported match short. */
  public boolean cutsMatch() {
    return cutsMatch;
  }

  private static int closingDelimiter(String pattern, int start) throws RegexSyntaxException {
    char open = pattern.charAt(start);
    int bracket = "([{<".indexOf(open);
    char close = bracket < 0 ? open : ")]}>".charAt(bracket);
    int depth = 1;
    for (int i = start + 1; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      if (c == '\\') {
        i++;
      } else if (c == close && --depth == 0) {
        return i;
      } else if (c == open) {
        depth++;
      }
    }
    throw new RegexSyntaxException(
        "No ending " + (bracket < 0 ? "" : "matching ") + "delimiter '" + close + "' found");
  }

  private static void checkModifiers(String modifiers, int phpVersion) throws RegexSyntaxException {
    String known =
        "imsxADSUXuJ \n\r" + (phpVersion >= 80200 ? "n" : "") + (phpVersion >= 80400 ? "r" : "");
    for (int i = 0; i < modifiers.length(); i++) {
      char c = modifiers.charAt(i);
      if (known.indexOf(c) < 0) {
        throw new RegexSyntaxException(
            c == 0 ? "NUL is not a valid modifier" : "Unknown modifier '" + c + "'");
      }
    }
  }
}
