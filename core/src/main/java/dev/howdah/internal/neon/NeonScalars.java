package dev.howdah.internal.neon;

import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives the words and quoted strings of NEON their values. */
final class NeonScalars {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  private NeonScalars() {}

  static @Nullable Object ofWord(String word) {
    return switch (word) {
      case "true", "True", "TRUE", "yes", "Yes", "YES" -> true;
      case "false", "False", "FALSE", "no", "No", "NO" -> false;
      case "null", "Null", "NULL" -> null;
      default -> word.charAt(0) <= '9' ? number(word) : word;
    };
  }

  private static Object number(String word) {
    int radix =
        word.startsWith("0x") ? 16 : word.startsWith("0o") ? 8 : word.startsWith("0b") ? 2 : 10;
    if (radix == 10 && !DECIMAL.matcher(word).matches()) {
      return word;
    }
    try {
      return Long.parseLong(radix == 10 ? word : word.substring(2), radix);
    } catch (NumberFormatException notAnInteger) {
      return radix == 10 ? Double.valueOf(word) : word;
    }
  }

  /** The lines between triple quotes, less the indentation of the first that is not empty. */
  static String dedent(String body) {
    int first = 0;
    while (first < body.length() && body.charAt(first) == '\n') {
      first++;
    }
    int end = first;
    while (end < body.length() && NeonLexer.isBlank(body.charAt(end))) {
      end++;
    }
    return ("\n" + body).replace("\n" + body.substring(first, end), "\n").substring(1);
  }

  /** Resolves the escapes of a double-quoted string. */
  static String unescape(String text, NeonValue place) {
    StringBuilder result = new StringBuilder(text.length());
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c != '\\' || at == text.length()) {
        result.append(c);
        continue;
      }
      char escape = text.charAt(at++);
      int simple = "tnrfb\"\\/_".indexOf(escape);
      int digits = escape == 'u' ? 4 : escape == 'x' ? 2 : 0;
      if (simple >= 0) {
        result.append("\t\n\r\f\b\"\\/\u00A0".charAt(simple));
      } else if (digits > 0 && isHex(text, at, digits)) {
        result.append((char) HexFormat.fromHexDigits(text, at, at + digits));
        at += digits;
      } else {
        throw place.error(
            "Invalid escape \\"
                + escape
                + " in a double-quoted string; single quotes keep backslashes.");
      }
    }
    return result.toString();
  }

  private static boolean isHex(String text, int start, int digits) {
    return start + digits <= text.length()
        && text.substring(start, start + digits).chars().allMatch(HexFormat::isHexDigit);
  }
}
