package dev.howdah.internal.pcre;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rewrites the body of a PCRE pattern where {@link Pattern} would read it differently. */
final class PcreTranslator {
  private static final Pattern QUANTIFIER =
      Pattern.compile("(?:[*+?]|\\{\\d+(?:,\\d*)?\\})([?+]?)");
  private static final Pattern NAMED_GROUP = Pattern.compile("\\(\\?P?[<']([A-Za-z_]\\w*)[>']");
  private static final Pattern NAMED_REFERENCE =
      Pattern.compile("(?:\\(\\?P=|\\\\k[<{']|\\\\g\\{)(\\w+)[)>}']");
  private static final Pattern POSIX_CLASS = Pattern.compile("\\[:(\\^?)([a-z]+):\\]");

  private final String source;
  private final boolean ungreedy;
  private final StringBuilder out = new StringBuilder();
  private int at;

  private PcreTranslator(String source, boolean ungreedy) {
    this.source = source;
    this.ungreedy = ungreedy;
  }

  static String toJava(String source, boolean ungreedy) {
    PcreTranslator translator = new PcreTranslator(source, ungreedy);
    while (translator.at < source.length()) {
      translator.element();
    }
    return translator.out.toString();
  }

  private void element() {
    Matcher match;
    if ((match = take(NAMED_GROUP)) != null) {
      out.append("(?<").append(groupName(match.group(1))).append('>');
    } else if ((match = take(NAMED_REFERENCE)) != null) {
      String name = match.group(1);
      out.append(
          Character.isDigit(name.charAt(0))
              ? "(?:\\" + name + ")"
              : "\\k<" + groupName(name) + ">");
    } else if ((match = take(QUANTIFIER)) != null) {
      String mode = match.group(1);
      out.append(source, match.start(), match.start(1))
          .append(!ungreedy || mode.equals("+") ? mode : mode.isEmpty() ? "?" : "");
    } else if (source.startsWith("(?#", at) && source.indexOf(')', at) > 0) {
      at = source.indexOf(')', at) + 1;
    } else if (source.startsWith("(?", at)) {
      boolean resetsBranches = source.startsWith("(?|", at);
      out.append(resetsBranches ? "(?:" : "(?");
      at += resetsBranches ? 3 : 2;
    } else {
      char c = source.charAt(at++);
      switch (c) {
        case '\\' -> escape();
        case '[' -> characterClass();
        case '{' -> out.append("\\{");
        default -> out.append(c);
      }
    }
  }

  private void escape() {
    if (at == source.length()) {
      out.append('\\');
      return;
    }
    char c = source.charAt(at++);
    int end = at;
    if (c == 'Q') {
      int close = source.indexOf("\\E", at);
      end = close < 0 ? source.length() : close + 2;
    } else if ("pPx".indexOf(c) >= 0 && source.startsWith("{", at)) {
      end = Math.max(at, source.indexOf('}', at) + 1);
    }
    switch (c) {
      case 'K' -> {}
      case 'N' -> out.append("[^\\n]");
      case '0' -> out.append("\\00");
      default -> out.append('\\').append(c).append(source, at, end);
    }
    at = end;
  }

  private void characterClass() {
    out.append('[');
    if (source.startsWith("^", at)) {
      out.append(source.charAt(at++));
    }
    int first = at;
    while (at < source.length()) {
      Matcher posix = take(POSIX_CLASS);
      if (posix != null) {
        out.append(posixClass(posix.group(2), !posix.group(1).isEmpty()));
        continue;
      }
      char c = source.charAt(at++);
      if (c == ']' && at - 1 > first) {
        out.append(c);
        return;
      } else if (c == '\\') {
        escape();
      } else {
        out.append("[]&# ".indexOf(c) >= 0 ? "\\" : "").append(c);
      }
    }
  }

  private static String posixClass(String name, boolean negated) {
    String property =
        switch (name) {
          case "word" -> null;
          case "ascii" -> "ASCII";
          case "xdigit" -> "XDigit";
          default -> Character.toUpperCase(name.charAt(0)) + name.substring(1);
        };
    if (property == null) {
      return negated ? "\\W" : "\\w";
    }
    return (negated ? "\\P{" : "\\p{") + property + "}";
  }

  /** Java allows no underscore in the name of a group. */
  private static String groupName(String name) {
    return "g" + name.replace("U", "UU").replace("_", "U0");
  }

  private @Nullable Matcher take(Pattern pattern) {
    Matcher matcher = pattern.matcher(source).region(at, source.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher;
  }
}
