package dev.howdah.report;

import java.util.HexFormat;
import java.util.function.IntFunction;

/**
 * Escapes text from the analysed code for each kind of report, so that it cannot drive a terminal,
 * give a command to a CI server or break the format.
 */
final class ReportText {
  private static final int REPLACEMENT = 0xFFFD;

  private ReportText() {}

  /** For a terminal or a log: one line, with visible escapes for whatever would act. */
  static String line(String text) {
    String safe = escape(text, "", ReportText::visible);
    String content = safe.stripLeading();
    return content.startsWith("::")
        ? safe.substring(0, safe.length() - content.length()) + "\\x3A" + content.substring(1)
        : safe;
  }

  /** For an attribute value. What XML cannot hold even as a reference becomes a visible escape. */
  static String xml(String text) {
    return escape(
        text,
        "&<>\"",
        c ->
            switch (c) {
              case '&' -> "&amp;";
              case '<' -> "&lt;";
              case '>' -> "&gt;";
              case '"' -> "&quot;";
              case '\t', '\n', '\r', '#' -> "&#" + c + ";";
              default -> visible(c);
            });
  }

  /** For a whole JSON document, whose strings have had their ASCII controls escaped already. */
  static String json(String document) {
    return escape(
        document, "", c -> c == '\n' ? "\n" : "\\u" + hex(isSurrogate(c) ? REPLACEMENT : c, 4));
  }

  /**
   * For the data or a property of a GitHub command. A percent sign stays where it cannot be
   * misread.
   */
  static String github(String text, boolean isProperty) {
    String literal =
        text.indexOf('%') < 0 ? text : text.replaceAll("(?i)%(?=25|0A|0D|3A|2C)", "%25");
    return escape(
        literal,
        isProperty ? ":," : "",
        c -> "\n\r:,".indexOf(c) >= 0 ? "%" + hex(c, 2) : visible(c));
  }

  static String teamcity(String text) {
    return escape(
        text,
        "|'[]",
        c ->
            switch (c) {
              case '|', '\'', '[', ']' -> "|" + (char) c;
              case '\n' -> "|n";
              case '\r' -> "|r";
              case '#' -> "|0x0023";
              default -> visible(c);
            });
  }

  private static String escape(String text, String special, IntFunction<String> replacement) {
    StringBuilder out = null;
    int copied = 0;
    int at = 0;
    while (at < text.length()) {
      char unit = text.charAt(at);
      if (special.isEmpty() && unit >= ' ' && unit < 0x7F && unit != '#') {
        at++;
        continue;
      }
      int c = text.codePointAt(at);
      int next = at + Character.charCount(c);
      if (isActive(c) || (c == '#' && opensCommand(text, at)) || special.indexOf(c) >= 0) {
        out = out == null ? new StringBuilder(text.length() + 16) : out;
        out.append(text, copied, at).append(replacement.apply(c));
        copied = next;
      }
      at = next;
    }
    return out == null ? text : out.append(text, copied, text.length()).toString();
  }

  /** Controls, line separators, marks that reorder text, and what is no character at all. */
  private static boolean isActive(int c) {
    if (c < 0xA0) {
      return c < ' ' || c >= 0x7F;
    }
    return (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069)
        || isSurrogate(c)
        || c == 0xFFFE
        || c == 0xFFFF;
  }

  private static boolean isSurrogate(int c) {
    return c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
  }

  /**
   * Whether this is the second sign of {@code ##word[}, which CI servers obey anywhere in a line.
   */
  private static boolean opensCommand(String text, int at) {
    if (at == 0 || text.charAt(at - 1) != '#') {
      return false;
    }
    int end = at + 1;
    while (end < text.length() && Character.isLetter(text.charAt(end))) {
      end++;
    }
    return text.startsWith("[", end);
  }

  private static String visible(int c) {
    if (c == '\n' || c == '\r' || c == '\t') {
      return c == '\n' ? "\\n" : c == '\r' ? "\\r" : "\\t";
    }
    return c < 0x80 || (c >= 0xDC80 && c <= 0xDCFF)
        ? "\\x" + hex(c & 0xFF, 2)
        : "\\u{" + hex(c, 4) + "}";
  }

  private static String hex(int value, int digits) {
    return HexFormat.of().withUpperCase().toHexDigits(value, digits);
  }
}
