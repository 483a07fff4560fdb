package dev.howdah.types.internal.base;

import dev.howdah.types.PhpStrings;
import dev.howdah.types.Type;

/** Spells strings and keys as they appear in printed types. */
public final class Literals {
  private static final int SHORT_LENGTH = 20;
  private static final String NAMED_ESCAPES = "abtnvfr";

  private Literals() {}

  public static String quote(String text) {
    boolean control = false;
    for (int i = 0; i < text.length(); i++) {
      control |= text.charAt(i) < ' ';
    }
    char quote = control ? '"' : '\'';
    StringBuilder out = new StringBuilder().append(quote);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 7 && c <= '\r') {
        out.append('\\').append(NAMED_ESCAPES.charAt(c - 7));
      } else if (c < ' ') {
        out.append("\\0").append(c / 8).append(c % 8);
      } else {
        out.append(c == quote || c == '\\' ? "\\" : "").append(c);
      }
    }
    return out.append(quote).toString();
  }

  /** Cuts a long text short, at the end of a word where there is one. */
  public static String shorten(String text) {
    if (text.codePointCount(0, text.length()) <= SHORT_LENGTH) {
      return text;
    }
    int limit = text.offsetByCodePoints(0, SHORT_LENGTH - 1);
    for (int end = limit; end > 0; end--) {
      char next = text.charAt(end);
      if (next < 0x7F && !Character.isLetterOrDigit(next)) {
        return text.substring(0, end) + "…";
      }
    }
    return text.substring(0, limit) + "…";
  }

  public static String key(Type key, Style style) {
    String text = key.stringValue();
    if (text == null) {
      return Long.toString(key.intMin());
    }
    // Messages quote a key only for the sake of a quote within it.
    boolean inMessage = style == Style.VALUE && text.indexOf('"') < 0 && text.indexOf('\'') < 0;
    if (inMessage || isName(text, true)) {
      return text;
    }
    return text.indexOf('"') < 0 && text.indexOf('\'') >= 0 ? '"' + text + '"' : "'" + text + "'";
  }

  /** Whether a text could name a class or a function. */
  public static boolean isName(String text) {
    return isName(text, false);
  }

  private static boolean isName(String text, boolean dashes) {
    boolean atStart = true;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean letter = c >= 0x80 || c == '_' || Character.isLetter(c);
      boolean follower = c == '\\' || (c >= '0' && c <= '9') || (dashes && c == '-');
      if (!letter && !(follower && !atStart) && !(c == '\\' && i == 0)) {
        return false;
      }
      atStart = c == '\\';
    }
    return !atStart;
  }

  /** The order in which printed types stand: alphabetical, and then by case. */
  public static int compare(String a, String b) {
    int order = PhpStrings.compare(PhpStrings.toLowerCase(a), PhpStrings.toLowerCase(b));
    return order != 0 ? order : PhpStrings.compare(a, b);
  }
}
