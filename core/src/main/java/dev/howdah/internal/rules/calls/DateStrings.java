package dev.howdah.internal.rules.calls;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The mistakes in a date string that are certain to make PHP refuse it. Anything doubtful passes.
 */
final class DateStrings {
  /** No abbreviation of a time zone is longer. */
  private static final int LONGEST_ABBREVIATION = 5;

  private static final Pattern LONG_WORDS =
      Pattern.compile(
          "(?:january|february|august|september|october|november|december|(?:mon|tues|wednes|thurs|fri|satur|sun|week|yester)day|wednes"
              + "|tomorrow|midnight|previous|second|fourth|seventh|eighth|eleventh|twelfth|minute|month|fortnight|forthnight"
              + "|(?:milli|micro)sec(?:ond)?)s?",
          Pattern.CASE_INSENSITIVE);

  /**
   * Year first with dots is no date format: it reads as the time {@code hhmm}, and then as {@code
   * h.m}.
   */
  private static final Pattern TWO_TIMES =
      Pattern.compile("(?:[01]\\d|2[0-4])[0-5]\\d\\.(?:[01]?\\d|2[0-4])\\.[0-5]?\\d");

  private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-(\\d\\d)-(\\d\\d)");

  private DateStrings() {}

  /** PHP's wording of the first problem; null when none is certain. */
  static @Nullable String problem(String text) {
    if (TWO_TIMES.matcher(text).matches()) {
      return "Double time specification";
    }
    java.util.regex.Matcher date = ISO_DATE.matcher(text);
    if (date.matches()
        && (Integer.parseInt(date.group(1)) > 12 || Integer.parseInt(date.group(2)) > 31)) {
      return "Unexpected character";
    }
    for (String word : text.split("[\\s,]+", -1)) {
      if (isUnknownWord(word)) {
        return "The timezone could not be found in the database";
      }
    }
    return null;
  }

  private static boolean isUnknownWord(String word) {
    return word.length() > LONGEST_ABBREVIATION
        && word.chars().allMatch(c -> c < 128 && Character.isLetter(c))
        && !LONG_WORDS.matcher(word).matches()
        && java.time.ZoneId.getAvailableZoneIds().stream().noneMatch(word::equalsIgnoreCase);
  }
}
