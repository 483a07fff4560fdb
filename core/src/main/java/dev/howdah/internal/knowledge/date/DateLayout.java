package dev.howdah.internal.knowledge.date;

import dev.howdah.types.Trinary;

/** Tells whether a text fits a format of {@code date_create_from_format}. */
final class DateLayout {
  private DateLayout() {}

  /** Maybe for a format with fields other than numbers and names. */
  static Trinary fits(String format, String text) {
    int position = 0;
    for (int i = 0; i < format.length(); i++) {
      char field = format.charAt(i);
      int width = digitsOf(field);
      if (width > 0) {
        int end = endOfDigits(text, position, width);
        if (end == position) {
          return position == text.length() || Character.isLetter(text.charAt(position))
              ? Trinary.NO
              : Trinary.MAYBE;
        }
        if (end - position < width && "Yyis".indexOf(field) >= 0) {
          return Trinary.MAYBE;
        }
        position = end;
      } else if ("DlFM".indexOf(field) >= 0) {
        return position < text.length() && Character.isLetter(text.charAt(position))
            ? Trinary.MAYBE
            : Trinary.NO;
      } else if (Character.isLetter(field)
          || "#?*+\\".indexOf(field) >= 0
          || (field == ' ' && !text.startsWith(" ", position))) {
        return Trinary.MAYBE;
      } else if (field != '!'
          && field != '|'
          && !text.startsWith(String.valueOf(field), position++)) {
        return Trinary.NO;
      }
    }
    return Trinary.of(position == text.length());
  }

  private static int digitsOf(char field) {
    return switch (field) {
      case 'd', 'j', 'm', 'n', 'y', 'G', 'H', 'i', 's' -> 2;
      case 'v' -> 3;
      case 'Y' -> 4;
      case 'u' -> 6;
      case 'U' -> 18;
      default -> 0;
    };
  }

  private static int endOfDigits(String text, int start, int width) {
    int end = start;
    while (end < text.length()
        && end - start < width
        && text.charAt(end) >= '0'
        && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }
}
